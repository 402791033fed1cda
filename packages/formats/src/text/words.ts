// Four bytes of text as one little-endian word, so that they are tested or converted at once.

export const enum Word {
  /** A byte is flagged by its top bit. */
  Flags = -0x7f7f7f80,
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
