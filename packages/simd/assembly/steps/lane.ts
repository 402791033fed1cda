// The primitives of the steps, for one event. The kernel's build puts ../lane.ts in this file's place.

const float = new Float64Array(1);
const words = new Uint32Array(float.buffer);
const HIGH_WORD: number = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const EXPONENT_BITS: number = 0x7ff00000;

export const abs: (x: number) => number = Math.abs;
export const sqrt: (x: number) => number = Math.sqrt;

/** Gives `a` if either is NaN, as the vector instruction does. */
export function max(a: number, b: number): number {
  return a < b ? b : a;
}

/** Gives `a` if either is NaN, as the vector instruction does. */
export function min(a: number, b: number): number {
  return b < a ? b : a;
}

/** The largest power of two up to |x|: 0 for a subnormal x, and Infinity for NaN. */
export function powerOfTwoBelow(x: number): number {
  float[0] = x;
  words[HIGH_WORD] &= EXPONENT_BITS;
  words[1 - HIGH_WORD] = 0;
  return float[0];
}

/** For a whole exponent from −1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  words[HIGH_WORD] = (exponent + 1023) << 20;
  words[1 - HIGH_WORD] = 0;
  return float[0];
}
