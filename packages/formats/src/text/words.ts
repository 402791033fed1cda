// Four bytes of text as one little-endian word, so that they are tested or converted at once.

export const enum Word {
  /** A byte is flagged by its top bit. */
  Flags = -0x7f7f7f80,
  EachByte = 0x01010101,
}

/** From 0 to 3. */
export function firstFlagged(flags: number): number {
  return (31 - Math.clz32(flags & (-flags | 0))) >> 3;
}

/** Flags the first byte that is no digit, and none before it. The other bits mean nothing. */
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

/** The first place from `at` that holds this byte, or else `end`. */
export function findByte(view: DataView, at: number, end: number, byte: number): number {
  const repeated = Math.imul(byte, Word.EachByte);
  for (; at <= end - 4; at = (at + 4) | 0) {
    const flags = firstZero(view.getInt32(at, true) ^ repeated) & Word.Flags;
    if (flags !== 0) return (at + firstFlagged(flags)) | 0;
  }
  while (at < end && view.getUint8(at) !== byte) at++;
  return at;
}

/** The first place from `at` that holds a zero or one of these two bytes. There must be one. */
export function findZeroOr(view: DataView, at: number, one: number, other: number): number {
  const ones = Math.imul(one, Word.EachByte);
  const others = Math.imul(other, Word.EachByte);
  for (const last = view.byteLength - 4; at <= last; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const flags = (firstZero(word) | firstZero(word ^ ones) | firstZero(word ^ others)) & Word.Flags;
    if (flags !== 0) return (at + firstFlagged(flags)) | 0;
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
