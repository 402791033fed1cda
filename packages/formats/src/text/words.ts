// Four bytes of text as one little-endian word, so that they are tested or converted at once.

export const enum Word {
  /** A byte is flagged by its top bit. */
  Flags = -0x7f7f7f80,
  EachByte = 0x01010101,
}

/** Flags some byte unless all are digits. The other bits mean nothing. */
export function nonDigits(word: number): number {
  return (word - 0x30303030) | (word + 0x46464646);
}

/** The value of the first two digits in the low half, and of the last two in the high half. */
export function digitPairs(word: number): number {
  return (Math.imul(word & 0x0f0f0f0f, 0x0a01) >>> 8) & 0x00ff00ff;
}

export function fourDigitValue(word: number): number {
  return Math.imul(digitPairs(word), 0x00640001) >>> 16;
}

/** The first place from `at` that holds a zero or one of these two bytes. There must be one. */
export function findZeroOr(view: DataView, at: number, one: number, other: number): number {
  const ones = Math.imul(one, Word.EachByte);
  const others = Math.imul(other, Word.EachByte);
  for (const last = view.byteLength - 4; at <= last; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const flags = (firstZero(word) | firstZero(word ^ ones) | firstZero(word ^ others)) & Word.Flags;
    if (flags !== 0) return (at + ((31 - Math.clz32(flags & (-flags | 0))) >> 3)) | 0;
  }
  for (; ; at++) {
    const byte = view.getUint8(at);
    if (byte === 0 || byte === one || byte === other) return at;
  }
}

/** Flags the first byte that is zero, and none before it. */
function firstZero(word: number): number {
  return (word - Word.EachByte) & ~word;
}
