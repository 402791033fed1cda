// The primitives of the steps, for two events at once. The build puts this file in the place of steps/lane.ts.

const EXPONENT_BITS: i64 = 0x7ff0000000000000;

export function abs(x: v128): v128 {
  return f64x2.abs(x);
}

export function sqrt(x: v128): v128 {
  return f64x2.sqrt(x);
}

export function max(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

export function min(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

export function powerOfTwoBelow(x: v128): v128 {
  return v128.and(x, i64x2.splat(EXPONENT_BITS));
}

export function powerOfTwo(exponent: v128): v128 {
  // Adding 2^52 and the bias leaves the biased exponent in the lowest bits.
  return i64x2.shl(f64x2.add(exponent, f64x2.splat(4503599627371519)), 52);
}
