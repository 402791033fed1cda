import { bytesOf, check, viewOf } from "../../bytes/ranges";
import type { ArrayType, Buffers } from "../../bytes/buffers";
import type { PageColumn } from "./schema";

/** Elements in an array of their own type. */
export type Elements = ArrayLike<number | bigint>;

/** What elements are to the reader: `offset`s end each collection, and `byte`s may be the characters of a text. */
export type Meaning = "number" | "byte" | "int64" | "uint64" | "offset";

export interface PageBytes {
  readonly bytes: Uint8Array;
  readonly count: number;
  readonly column: PageColumn;
  /** Whether the field is a C++ double, which keeps more digits of a quantised number than a float does. */
  readonly isDouble: boolean;
}

/** Gives a range of a page's elements. Ranges move forward, and overlap by one element at most. */
export type PageDecoder = (from: number, to: number, buffers: Buffers) => Elements;

export interface Encoding {
  readonly meaning: Meaning;
  /** The least and the most that an element can take. */
  readonly bits: readonly [number, number];
  readonly open: (page: PageBytes) => PageDecoder;
}

type Step<T = Uint8Array> = (page: PageBytes, from: number, to: number, buffers: Buffers) => T;

function viewAs<T>(type: ArrayType<T>, bytes: Uint8Array): T {
  return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / type.BYTES_PER_ELEMENT);
}

/** Little-endian numbers side by side. They are copied only if an array of theirs cannot begin where they do. */
const plain: Step = ({ bytes, column }, from, to, buffers) => {
  const size = column.bits / 8;
  const range = bytes.subarray(from * size, to * size);
  if (range.byteOffset % size === 0) return range;
  const aligned = buffers.take(Uint8Array, range.length);
  aligned.set(range);
  return aligned;
};

/** The first bytes of all the page's elements, then all second bytes, and so on. */
const split: Step = ({ bytes, count, column }, from, to, buffers) => {
  if (column.bits === 16) {
    const halves = buffers.take(Uint16Array, to - from);
    for (let i = from; i < to; i++) halves[i - from] = bytes[i] | (bytes[count + i] << 8);
    return bytesOf(halves);
  }
  const stride = column.bits >> 5;
  const words = buffers.take(Int32Array, (to - from) * stride);
  for (let k = 0; k < stride; k++) {
    gatherWords(viewOf(bytes.subarray(4 * k * count + from)), count, to - from, words.subarray(k), stride);
  }
  return bytesOf(words);
};

/** Makes words of four runs of bytes, `gap` apart. Four at a time, as a 4 × 4 transposition, takes a quarter of the loads. */
function gatherWords(runs: DataView, gap: number, length: number, words: Int32Array, stride: number): void {
  const inFours = length & ~3;
  for (let i = inFours; i < length; i++) {
    let word = 0;
    for (let k = 0; k < 4; k++) word |= runs.getUint8(k * gap + i) << (8 * k);
    words[i * stride] = word;
  }
  for (let i = 0, at = 0; i < inFours; i += 4, at += 4 * stride) {
    const a = runs.getInt32(i, true);
    const b = runs.getInt32(gap + i, true);
    const c = runs.getInt32(2 * gap + i, true);
    const d = runs.getInt32(3 * gap + i, true);
    const evenLow = (a & 0x00ff_00ff) | ((b & 0x00ff_00ff) << 8);
    const oddLow = ((a >>> 8) & 0x00ff_00ff) | (b & ~0x00ff_00ff);
    const evenHigh = (c & 0x00ff_00ff) | ((d & 0x00ff_00ff) << 8);
    const oddHigh = ((c >>> 8) & 0x00ff_00ff) | (d & ~0x00ff_00ff);
    words[at] = (evenLow & 0xffff) | (evenHigh << 16);
    words[at + stride] = (oddLow & 0xffff) | (oddHigh << 16);
    words[at + 2 * stride] = (evenLow >>> 16) | (evenHigh & ~0xffff);
    words[at + 3 * stride] = (oddLow >>> 16) | (oddHigh & ~0xffff);
  }
}

/** Split, after 0, −1, 1, −2, … became 0, 1, 2, 3, … */
const zigzag: Step = (page, ...range) => {
  const bytes = split(page, ...range);
  if (page.column.bits === 64) {
    const words = viewAs(Int32Array, bytes);
    for (let i = 0; i < words.length; i += 2) {
      const sign = -(words[i] & 1);
      words[i] = ((words[i] >>> 1) | (words[i + 1] << 31)) ^ sign;
      words[i + 1] = (words[i + 1] >>> 1) ^ sign;
    }
  } else {
    const codes = page.column.bits === 16 ? viewAs(Uint16Array, bytes) : viewAs(Int32Array, bytes);
    for (let i = 0; i < codes.length; i++) codes[i] = (codes[i] >>> 1) ^ -(codes[i] & 1);
  }
  return bytes;
};

function stateless(meaning: Meaning, bits: Encoding["bits"], decode: Step<Elements>): Encoding {
  return { meaning, bits, open: (page) => (from, to, buffers) => decode(page, from, to, buffers) };
}

function numbers(type: ArrayType<Elements>, step: Step, meaning: Meaning = "number"): Encoding {
  const bits = 8 * type.BYTES_PER_ELEMENT;
  return stateless(meaning, [bits, bits], (...range) => viewAs(type, step(...range)));
}

/** Split offsets are each stored as the step from the one before in the page. */
function offsets(bits: 32 | 64, step: Step): Encoding {
  const areSteps = step === split;
  const open = (page: PageBytes): PageDecoder => {
    // The last element so far is summed again, since the next range may begin with it.
    let [summed, sum] = [0, 0];
    return (from, to, buffers) => {
      const start = areSteps ? summed : from;
      const ends = buffers.take(Int32Array, to - start);
      const fit = narrow(viewAs(Int32Array, step(page, start, to, buffers)), bits >> 5, areSteps ? -1 : 0, sum, ends);
      check(fit, "its lists hold over 2^31 elements in one cluster");
      [summed, sum] = [to - 1, ends[ends.length - 2] ?? sum];
      return ends.subarray(from - start);
    };
  };
  return { meaning: "offset", bits: [bits, bits], open };
}

/** Takes each number's low word, plus the result before it if `carry` has all bits set. False if one needs 32 bits. */
function narrow(words: Int32Array, stride: number, carry: number, before: number, ends: Int32Array): boolean {
  const high = stride === 2 ? -1 : 0;
  let end = before | 0;
  let excess = 0;
  for (let i = 0, at = 0; i < ends.length; i++, at += stride) {
    ends[i] = end = ((end & carry) + words[at]) | 0;
    excess |= (end >> 31) | (words[at + stride - 1] & high);
  }
  return excess === 0;
}

/** IEEE 754's half precision: a sign, five bits of exponent and ten of fraction. */
function halves(step: Step): Encoding {
  return stateless("number", [16, 16], (page, from, to, buffers) => {
    const [codes, floats] = [viewAs(Uint16Array, step(page, from, to, buffers)), buffers.take(Float32Array, to - from)];
    for (let i = 0; i < codes.length; i++) {
      const exponent = (codes[i] >> 10) & 31;
      const fraction = codes[i] & 1023;
      const finite = (exponent === 0 ? 2 * fraction : (1024 + fraction) * (1 << exponent)) / 2 ** 25;
      floats[i] = (codes[i] >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : NaN);
    }
    return floats;
  });
}

/** Integers of any width up to 32 bits, packed from the lowest bit of the first byte on. */
const unpack: Step<Uint32Array> = ({ bytes, column: { bits } }, from, to, buffers) => {
  const [codes, mask] = [buffers.take(Uint32Array, to - from), -1 >>> (32 - bits)];
  for (let i = 0, at = Math.floor((from * bits) / 8), shift = (from * bits) % 8; i < codes.length; i++) {
    let code = bytes[at] >>> shift;
    for (let filled = 8 - shift, k = at + 1; filled < bits; filled += 8) code |= bytes[k++] << filled;
    codes[i] = code & mask;
    at += (shift + bits) >> 3;
    shift = (shift + bits) & 7;
  }
  return codes;
};

/** The leading bits of a float. */
const truncated: Step<Elements> = (page, ...range) => {
  const codes = unpack(page, ...range);
  for (let i = 0; i < codes.length; i++) codes[i] <<= 32 - page.column.bits;
  return viewAs(Float32Array, bytesOf(codes));
};

/** Equal steps from the least value of the column's range to its greatest. */
const quantised: Step<Elements> = (page, from, to, buffers) => {
  const { column, isDouble } = page;
  check(column.range, "its quantised numbers have no range");
  const [codes, [min, max]] = [unpack(page, from, to, buffers), column.range];
  const step = (max - min) / (2 ** column.bits - 1);
  const values = isDouble ? buffers.take(Float64Array, codes.length) : buffers.take(Float32Array, codes.length);
  for (let i = 0; i < codes.length; i++) values[i] = min + codes[i] * step;
  return values;
};

/** By the number of the column's type. 0x10 is the switch of a variant, which is not read. */
const ENCODINGS: Readonly<Record<number, Encoding | undefined>> = {
  0x00: stateless("number", [1, 1], unpack),
  0x01: numbers(Uint8Array, plain),
  0x02: numbers(Int8Array, plain, "byte"),
  0x03: numbers(Int8Array, plain),
  0x04: numbers(Uint8Array, plain),
  0x05: numbers(Int16Array, plain),
  0x06: numbers(Uint16Array, plain),
  0x07: numbers(Int32Array, plain),
  0x08: numbers(Uint32Array, plain),
  0x09: numbers(BigInt64Array, plain, "int64"),
  0x0a: numbers(BigUint64Array, plain, "uint64"),
  0x0b: halves(plain),
  0x0c: numbers(Float32Array, plain),
  0x0d: numbers(Float64Array, plain),
  0x0e: offsets(32, plain),
  0x0f: offsets(64, plain),
  0x11: numbers(Int16Array, zigzag),
  0x12: numbers(Uint16Array, split),
  0x13: numbers(Int32Array, zigzag),
  0x14: numbers(Uint32Array, split),
  0x15: numbers(BigInt64Array, zigzag, "int64"),
  0x16: numbers(BigUint64Array, split, "uint64"),
  0x17: halves(split),
  0x18: numbers(Float32Array, split),
  0x19: numbers(Float64Array, split),
  0x1a: offsets(32, split),
  0x1b: offsets(64, split),
  0x1c: stateless("number", [10, 31], truncated),
  0x1d: stateless("number", [1, 32], quantised),
};

export function encodingOf({ type, bits }: PageColumn): Encoding | undefined {
  const encoding = ENCODINGS[type];
  return encoding && bits >= encoding.bits[0] && bits <= encoding.bits[1] ? encoding : undefined;
}
