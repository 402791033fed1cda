import { expect, test } from "vitest";
import { allWithin } from "./loops";

test.each([NaN, -1.5, 2.5, Infinity])("allWithin finds %d at any place of a column of any length", (odd) => {
  for (let length = 0; length < 11; length++) {
    const values = new Float64Array(length).map((_, i) => (i % 2 ? -1 : 2));
    expect(allWithin(values, -1, 2)).toBe(true);
    for (let at = 0; at < length; at++) expect(allWithin(values.with(at, odd), -1, 2)).toBe(false);
  }
});
