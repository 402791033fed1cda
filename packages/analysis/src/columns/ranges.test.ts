import { describe, expect, test } from "vitest";
import { allWithin } from "./ranges";
import { Scratch } from "./scratch";

describe.each([
  ["as written", (values) => values],
  ["compiled", (values) => new Scratch().nearby(values)],
])("%s", (_, placed) => {
  test.each([NaN, -1.5, 2.5, Infinity])("allWithin finds %d at any place of a column of any length", (odd) => {
    for (let length = 0; length < 20; length++) {
      const values = new Float64Array(length).map((_, i) => (i % 2 ? -1 : 2));
      expect(allWithin(placed(values), -1, 2)).toBe(true);
      for (let at = 0; at < length; at++) expect(allWithin(placed(values.with(at, odd)), -1, 2)).toBe(false);
    }
  });
});
