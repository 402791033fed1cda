/** Keeps the scale and its inverse clear of overflow and underflow. */
const MAX_SCALE_EXPONENT = 1000;

/** The power of two that brings `largest` near 1: the discriminant is of degree 24 in the inputs. */
export function scaleFor(largest: number): number {
  const exponent = Math.max(-MAX_SCALE_EXPONENT, Math.min(MAX_SCALE_EXPONENT, Math.floor(Math.log2(largest))));
  const power = Number(1n << BigInt(Math.abs(exponent)));
  return exponent > 0 ? 1 / power : power;
}
