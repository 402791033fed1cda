/**
 * A sum without rounding error, held as doubles whose bits do not overlap, smallest first
 * (an expansion; Shewchuk, "Adaptive precision floating-point arithmetic", 1997).
 */
export type ExactSum = number[];

export function addExactly(sum: ExactSum, term: number): void {
  let carry = term;
  let kept = 0;
  for (let i = 0; i < sum.length; i++) {
    const part = sum[i];
    const rounded = carry + part;
    const error = Math.abs(carry) < Math.abs(part) ? carry - (rounded - part) : part - (rounded - carry);
    if (error !== 0) sum[kept++] = error;
    carry = rounded;
  }
  if (carry !== 0) sum[kept++] = carry;
  if (kept !== sum.length) sum.length = kept;
}

export function exactSumOf(terms: Iterable<number>): ExactSum {
  const sum: ExactSum = [];
  for (const term of terms) addExactly(sum, term);
  return sum;
}

/** The double nearest to the sum, ties to even. */
export function nearestDouble(sum: Readonly<ExactSum>): number {
  let total = 0;
  for (let i = sum.length - 1; i >= 0; i--) {
    const rounded = total + sum[i];
    const error = sum[i] - (rounded - total);
    total = rounded;
    if (error === 0) continue;
    // The smaller parts matter only if this addition was a tie, which they then break.
    const neighbour = total + 2 * error;
    const wasTie = neighbour - total === 2 * error;
    return wasTie && i > 0 && Math.sign(sum[i - 1]) === Math.sign(error) ? neighbour : total;
  }
  return total;
}

/** The nearest double, then the nearest to what is left, and so on: one spelling, however the sum came about. */
export function canonicalTerms(sum: Readonly<ExactSum>): number[] {
  const rest = [...sum];
  const terms: number[] = [];
  while (rest.length > 0) {
    const term = nearestDouble(rest);
    if (!Number.isFinite(term)) throw new RangeError("The sum is too large for a double.");
    terms.push(term);
    addExactly(rest, -term);
  }
  return terms;
}
