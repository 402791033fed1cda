import { max, powerOfTwoBelow } from "./lane";

/** Keeps an event of nothing but zeros from dividing by zero. */
const LEAST_UNIT: number = 2 ** -1000;

/**
 * A power of two near an event's size, by which it can be divided without changing a digit. Infinity if the size or
 * `unseen` is not finite. That is the sum of the inputs whose NaN or −∞ the size hides, such as masses below 0.
 */
export function unitOf(size: number, unseen: number): number {
  return powerOfTwoBelow(max(size + 0 * unseen, LEAST_UNIT));
}
