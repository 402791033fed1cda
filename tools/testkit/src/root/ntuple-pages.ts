// Encodes the pages of an RNTuple, after its specification. It shares nothing with the reader that it tests.

/** In the order of their numbers. */
const TYPES =
  `Bit Byte Char Int8 UInt8 Int16 UInt16 Int32 UInt32 Int64 UInt64 Real16 Real32 Real64 Index32 Index64 Switch
  SplitInt16 SplitUInt16 SplitInt32 SplitUInt32 SplitInt64 SplitUInt64 SplitReal16 SplitReal32 SplitReal64
  SplitIndex32 SplitIndex64 Real32Trunc Real32Quant Unknown`.split(/\s+/);

export type NtupleElements = ArrayLike<number | bigint>;

export interface NtupleColumn {
  /** As the specification names it. A Real16, Real32Trunc or Real32Quant takes its bits as an integer. */
  readonly type: string;
  /** Its elements in each cluster: null where it is suppressed, and undefined before it was added. */
  readonly clusters: readonly (NtupleElements | null | undefined)[];
  readonly bits?: number;
  readonly range?: readonly [number, number];
  readonly firstElement?: number;
  readonly representation?: number;
}

export function typeNumber({ type }: NtupleColumn): number {
  return TYPES.indexOf(type);
}

export function bitsOf({ type, bits }: NtupleColumn): number {
  return bits ?? (type === "Bit" ? 1 : Number(/\d+/.exec(type)?.[0] ?? 8));
}

export function encodePage(column: NtupleColumn, elements: NtupleElements, start: number, end: number): Uint8Array {
  const [{ type }, bits, count] = [column, bitsOf(column), end - start];
  const page = Buffer.alloc(Math.ceil((count * bits) / 8));
  if (/Bit|Trunc|Quant/.test(type)) {
    for (let at = 0; at < count * bits; at++) {
      page[at >> 3] |= ((Number(elements[start + Math.floor(at / bits)]) >>> (at % bits)) & 1) << (at & 7);
    }
    return page;
  }
  const size = bits / 8;
  const words = wordsOf(type, bits, elements, start, end);
  const [bytes, stride, split] = [new Uint8Array(words.buffer), words.BYTES_PER_ELEMENT, type.startsWith("Split")];
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < size; k++) page[split ? k * count + i : i * size + k] = bytes[i * stride + k];
  }
  return page;
}

/** Little-endian words whose first bytes are those to store. */
function wordsOf(
  type: string,
  bits: number,
  elements: NtupleElements,
  start: number,
  end: number,
): Float32Array | Float64Array | BigInt64Array {
  const isReal = /Real(32|64)/.test(type);
  const words = new (!isReal ? BigInt64Array : bits === 32 ? Float32Array : Float64Array)(end - start);
  const [delta, zigzag] = [type.startsWith("SplitIndex"), type.startsWith("SplitInt")];
  for (let i = start; i < end; i++) {
    if (isReal) words[i - start] = elements[i];
    else {
      const integer = BigInt(elements[i]) - (delta && i > start ? BigInt(elements[i - 1]) : 0n);
      words[i - start] = !zigzag ? integer : integer < 0n ? -2n * integer - 1n : 2n * integer;
    }
  }
  return words;
}
