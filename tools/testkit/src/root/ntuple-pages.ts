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
  const [size, word] = [bits / 8, Buffer.alloc(8)];
  const [split, delta, zigzag, real] = [/^Split/, /^SplitIndex/, /^SplitInt/, /Real(32|64)/].map((p) => p.test(type));
  for (let i = 0; i < count; i++) {
    const element = elements[start + i];
    if (real) word[bits === 32 ? "writeFloatLE" : "writeDoubleLE"](Number(element));
    else {
      const integer = BigInt(element) - BigInt(delta && i > 0 ? elements[start + i - 1] : 0);
      word.writeBigUInt64LE(BigInt.asUintN(64, !zigzag ? integer : integer < 0 ? -2n * integer - 1n : 2n * integer));
    }
    for (let k = 0; k < size; k++) page[split ? k * count + i : i * size + k] = word[k];
  }
  return page;
}
