import { randomSource } from "@stransverse/testkit";
import { expect, it } from "vitest";
import { logarithm } from "../assembly/steps/logarithm";

it("agrees with Math.log in every binade, and near 1", () => {
  const random = randomSource(1);
  const everywhere = Array.from({ length: 2046 }, (_, k) => random.range(1, 2) * 2 ** (k - 1022));
  const nearOne = Array.from({ length: 2000 }, () => 1 + random.range(-0.5, 1) * random.decades(-12, 0));
  for (const x of [...everywhere, ...nearOne])
    expect(Math.abs(logarithm(x) / Math.log(x) - 1), `${x}`).toBeLessThan(2 ** -50);
});

it("has the usual values at 0, 1, Infinity and NaN", () => {
  expect([0, 1, Infinity, NaN].map(logarithm)).toEqual([-Infinity, 0, Infinity, NaN]);
});
