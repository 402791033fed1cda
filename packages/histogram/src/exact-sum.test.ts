import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalTerms, exactSumOf, nearestDouble } from "./exact-sum";

// Whole numbers, so that BigInt gives the exact sum and Number() rounds it correctly.
const sparse = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: 0, max: 170 }));
const dense = fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 0, max: 120 }));
const terms = fc.array(fc.oneof(sparse, dense).map(([digits, shift]) => digits * 2 ** shift));
const bigSum = (numbers) => numbers.reduce((sum, x) => sum + BigInt(x), 0n);

test("the canonical terms are the correctly rounded sum, then the correctly rounded remainders", () => {
  fc.assert(
    fc.property(terms, (numbers) => {
      const expected = [];
      for (let rest = bigSum(numbers); rest !== 0n; rest -= BigInt(expected.at(-1))) expected.push(Number(rest));
      expect(canonicalTerms(exactSumOf(numbers))).toEqual(expected);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("a far smaller term breaks a tie", () => {
  expect(nearestDouble(exactSumOf([1, 2 ** -53]))).toBe(1);
  expect(nearestDouble(exactSumOf([1, 2 ** -53, 2 ** -200]))).toBe(1 + 2 ** -52);
  expect(nearestDouble(exactSumOf([1, -(2 ** -54), -(2 ** -200)]))).toBe(1 - 2 ** -53);
});

test("a sum beyond the doubles is an error, not a hang", () => {
  expect(() => canonicalTerms(exactSumOf([1e308, 1e308]))).toThrow(/too large/);
});
