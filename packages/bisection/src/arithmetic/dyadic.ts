import { rankOf } from "./rank";
import type { Scalar } from "./scalar";

// The layout of an IEEE 754 double.
const FRACTION_BITS = 52n;
const LEADING_ONE = 1n << FRACTION_BITS;
const SUBNORMAL_EXPONENT = -1074;

/** The number `digits × 2^exponent`. Every double is one, and so are their sums and products, with no rounding. */
export class Dyadic implements Scalar<Dyadic> {
  declare readonly digits: bigint;
  declare readonly exponent: number;

  constructor(digits: bigint, exponent: number) {
    this.digits = digits;
    this.exponent = exponent;
  }

  /** A finite double. Its `exponent` is that of its last place. */
  static of(value: number): Dyadic {
    const rank = rankOf(value);
    const binade = Number(rank >> FRACTION_BITS);
    const digits = binade === 0 ? rank : LEADING_ONE | (rank & (LEADING_ONE - 1n));
    return new Dyadic(value < 0 ? -digits : digits, SUBNORMAL_EXPONENT + Math.max(0, binade - 1));
  }

  /** The gap from a finite double to the next one further from zero. */
  static lastPlaceOf(value: number): Dyadic {
    return new Dyadic(1n, Dyadic.of(value).exponent);
  }

  plus(other: Dyadic): Dyadic {
    // Aligning with a zero would lengthen the digits for nothing.
    if (other.digits === 0n) return this;
    if (this.digits === 0n) return other;
    const gap = this.exponent - other.exponent;
    return gap >= 0
      ? new Dyadic((this.digits << BigInt(gap)) + other.digits, other.exponent)
      : new Dyadic(this.digits + (other.digits << BigInt(-gap)), this.exponent);
  }

  minus(other: Dyadic): Dyadic {
    return this.plus(new Dyadic(-other.digits, other.exponent));
  }

  times(other: Dyadic): Dyadic {
    return new Dyadic(this.digits * other.digits, this.exponent + other.exponent);
  }

  shifted(power: number): Dyadic {
    return new Dyadic(this.digits, this.exponent + power);
  }

  sign(): number {
    return this.digits > 0n ? 1 : this.digits < 0n ? -1 : 0;
  }
}
