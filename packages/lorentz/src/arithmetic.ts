/** Products of four numbers between 1/this and this neither overflow nor underflow. */
const SAFE_MAGNITUDE = 2 ** 100;
/** The exponents of normal doubles. */
const [MIN_EXPONENT, MAX_EXPONENT] = [-1022, 1023];
/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** A power of two that brings these components into the safe range. Dividing by it is exact. */
export function unitOf(x: number, y: number, z = 0, mass = 0): number {
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z), mass);
  if (largest === 0 || (largest < SAFE_MAGNITUDE && largest > 1 / SAFE_MAGNITUDE)) return 1;
  return 2 ** Math.min(MAX_EXPONENT, Math.max(MIN_EXPONENT, Math.floor(Math.log2(largest))));
}

/** Whether a product of two components is far from overflow and underflow. NaN is not. */
export function isOrdinary(product: number): boolean {
  return product < SAFE_MAGNITUDE && product * SAFE_MAGNITUDE > 1;
}

/** The square of a mass, where a negative one counts as 0. Math.max would cost a branch. */
export function massSquared(mass: number): number {
  return (0.5 * (mass + Math.abs(mass))) ** 2;
}

/** The length of (x, y, z, mass), where a negative mass counts as 0. Several times faster than Math.hypot. */
export function length(x: number, y: number, z: number, mass: number): number {
  const squared = x * x + y * y + z * z + massSquared(mass);
  // The plus keeps the result unboxed, as in `pairMass`.
  return isOrdinary(squared) ? Math.sqrt(squared) : +rescaledLength(x, y, z, mass);
}

function rescaledLength(x: number, y: number, z: number, mass: number): number {
  const unit = unitOf(x, y, z, mass);
  return unit * Math.sqrt((x / unit) ** 2 + (y / unit) ** 2 + (z / unit) ** 2 + (Math.max(0, mass) / unit) ** 2);
}

function highHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** What rounding takes from x y (Dekker). */
function productError(x: number, y: number): number {
  const xHigh = highHalf(x);
  const yHigh = highHalf(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/** a b − c d, with nearly all its digits even when the products cancel. */
export function differenceOfProducts(a: number, b: number, c: number, d: number): number {
  return a * b - c * d + (productError(a, b) - productError(c, d));
}
