// Exact polynomials with whole coefficients, the constant first.
export type Polynomial = readonly bigint[];

export function plus(...terms: Polynomial[]): Polynomial {
  const sum: bigint[] = [];
  for (const term of terms) term.forEach((c, k) => (sum[k] = (sum[k] ?? 0n) + c));
  return sum;
}

export function times(...factors: (Polynomial | bigint)[]): Polynomial {
  return factors.reduce<Polynomial>(
    (a, factor) => {
      const b = typeof factor === "bigint" ? [factor] : factor;
      const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
      a.forEach((x, i) => b.forEach((y, j) => (product[i + j] += x * y)));
      return product;
    },
    [1n],
  );
}

export const minus = (a: Polynomial, b: Polynomial): Polynomial => plus(a, times(b, -1n));

export const valueAt = (p: Polynomial, x: bigint): bigint => p.reduceRight((sum, c) => sum * x + c, 0n);

/** p(x + by). */
function shifted(p: Polynomial, by: bigint): bigint[] {
  const q = [...p];
  for (let i = 0; i < q.length - 1; i++) {
    for (let k = q.length - 2; k >= i; k--) q[k] += by === 1n ? q[k + 1] : by * q[k + 1];
  }
  return q;
}

/** By Descartes' rule of signs: the number of roots between 0 and 1, or more by an even number. */
function mostRoots(p: Polynomial): number {
  const signs = shifted([...p].reverse(), 1n).flatMap((c) => (c === 0n ? [] : [c > 0n]));
  return signs.filter((sign, k) => k > 0 && sign !== signs[k - 1]).length;
}

/** Where p, which is positive at `low`, first turns negative below low + 2^bits: to 60 bits, or null if nowhere. */
export function firstSignChange(p: Polynomial, low: bigint, bits: bigint): bigint | null {
  function search(onUnitInterval: Polynomial, from: bigint, width: bigint): bigint | null {
    const most = mostRoots(onUnitInterval);
    if (most === 0) return null;
    if (most === 1 || width === 1n) return valueAt(p, from + width) < 0n ? bisect(p, from, from + width) : null;
    const lowerHalf = onUnitInterval.map((c, k) => c << BigInt(p.length - 1 - k));
    return search(lowerHalf, from, width / 2n) ?? search(shifted(lowerHalf, 1n), from + width / 2n, width / 2n);
  }
  const stretched = shifted(p, low).map((c, k) => c << (bits * BigInt(k)));
  return search(stretched, low, 1n << bits);
}

function bisect(p: Polynomial, low: bigint, high: bigint): bigint {
  while (high - low > 1n + (low >> 60n)) {
    const middle = (low + high) / 2n;
    if (valueAt(p, middle) < 0n) high = middle;
    else low = middle;
  }
  return high;
}
