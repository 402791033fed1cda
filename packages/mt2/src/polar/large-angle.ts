/** Bits after the point. The largest double has 1024 before it, and the rest needs some 170 beyond those. */
const BITS: bigint = 1280n;

/** Of the rest, which is never below 2^-62, this many bits after the point are kept. */
const KEPT_BITS: bigint = 200n;
const LAST_KEPT: number = 2 ** -200;

/** Times this, any double from 1 on is a whole number. */
const WHOLE_BITS: bigint = 52n;

let halfPi: bigint | undefined;

/** arctan(1 / n) */
function arctanOfInverse(n: bigint): bigint {
  let sum = 0n;
  for (let power = (1n << BITS) / n, odd = 1n; power !== 0n; power /= -n * n, odd += 2n) sum += power / odd;
  return sum;
}

/** For a finite |φ| ≥ 1: φ = whole π/2 + rest + tail but for full turns, with |rest| ≤ π/4. */
export function reduceLargeAngle(phi: number): [whole: number, rest: number, tail: number] {
  // Machin's formula.
  halfPi ??= 8n * arctanOfInverse(5n) - 2n * arctanOfInverse(239n);
  const size = Math.abs(phi);
  const fraction = BigInt((size % 1) / Number.EPSILON);
  const angle = ((BigInt(Math.floor(size)) << WHOLE_BITS) + fraction) << (BITS - WHOLE_BITS);
  const whole = (angle + halfPi / 2n) / halfPi;
  const exact = (angle - whole * halfPi) >> (BITS - KEPT_BITS);
  const rest = Number(exact);
  const unit = Math.sign(phi) * LAST_KEPT;
  return [Math.sign(phi) * Number(whole % 4n), unit * rest, unit * Number(exact - BigInt(rest))];
}
