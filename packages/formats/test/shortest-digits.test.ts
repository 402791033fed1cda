import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { compiled } from "../src/bytes/compiled";

const r = randomSource(1);
const anyMagnitude = () => r.pick([1, -1]) * 10 ** r.range(-5, 15);
const beside = (value: number) => value * (1 + r.pick([-3, -2, -1, 0, 1, 2, 3]) * 2 ** -53);

test.each([
  ["doubles", anyMagnitude, 0.9],
  ["floats", () => Math.fround(anyMagnitude()), 0.8],
  [
    "short decimals and their neighbours",
    () => beside(Number(anyMagnitude().toPrecision(Math.floor(r.range(1, 17))))),
    0.8,
  ],
  ["whole numbers", () => Math.trunc(anyMagnitude()) || 0, 0.9],
  ["powers of ten and their neighbours", () => beside(Number(`1e${Math.floor(r.range(-7, 17))}`)), 0.3],
  ["powers of two and their neighbours", () => beside(2 ** Math.floor(r.range(-20, 55))), 0.3],
])("%s are written as String writes them, and most are not declined", (_, draw, share) => {
  const values = Float64Array.from({ length: 50_000 }, draw);
  const { loops, bytes, start } = compiled();
  const written = [...values].flatMap((value) => {
    const end = loops.writeNumber(value, start);
    return end ? [[String.fromCharCode(...bytes.subarray(start, end)), String(value)]] : [];
  });
  expect(written.filter(([ours, theirs]) => ours !== theirs)).toEqual([]);
  expect(written.length / values.length).toBeGreaterThan(share);
});
