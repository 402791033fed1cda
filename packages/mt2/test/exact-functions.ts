// Sine, cosine and sinh in integer arithmetic, by series and doubling. They need neither π nor ln 2.

/** Enough for the least double, and for the 1030 doublings of the largest. */
const BITS = 1400n;
const ONE = 1n << BITS;

function fixed(x) {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const size = exponent === 0n ? fraction << (BITS - 1074n) : (fraction + (1n << 52n)) << (BITS + exponent - 1075n);
  return x < 0 ? -size : size;
}

/** [cosh x, sinh x] for a sign of 1n, and [cos x, sin x] for −1n. */
function evenAndOdd(x, sign) {
  const doublings = Math.max(0, Math.ceil(Math.log2(Math.abs(x))) + 4);
  const small = fixed(x) / (1n << BigInt(doublings));
  const negligible = (small < 0n ? -small : small) >> BigInt(doublings + 200);
  let [even, odd] = [0n, 0n];
  for (let [term, n] = [ONE, 1n]; term > negligible || -term > negligible; n += 2n) {
    even += term;
    term = (term * small) / (n * ONE);
    odd += term;
    term = (sign * term * small) / ((n + 1n) * ONE);
  }
  for (let i = 0; i < doublings; i++)
    [even, odd] = [(even * even + sign * odd * odd) >> BITS, (2n * even * odd) >> BITS];
  return [even, odd];
}

export const exactCosAndSin = (x) => evenAndOdd(x, -1n);
export const exactSinh = (x) => evenAndOdd(x, 1n)[1];

/** How far a double is from an exact value, in units of the last place of the doubles there. */
export function unitsInLastPlace(value, exact) {
  if (!Number.isFinite(value)) return Infinity;
  const lastPlace = Math.max(Number(BITS) - 1074, (exact < 0n ? -exact : exact).toString(2).length - 53);
  return Math.abs(Number((fixed(value) - exact) >> BigInt(lastPlace - 20))) / 2 ** 20;
}
