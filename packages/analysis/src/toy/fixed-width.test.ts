import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { NUMBER_WIDTH, NumberWriter } from "./fixed-width";

const writer = new NumberWriter(1);

function written(value, error = 0) {
  const bytes = new Uint8Array(NUMBER_WIDTH);
  writer.add(0, value);
  const certain = writer.write(new DataView(bytes.buffer), 0, error);
  return { text: String.fromCharCode(...bytes), certain };
}

test("numbers are rounded as toExponential rounds them, also beside a tie or a power of ten", () => {
  const random = randomSource(3);
  const values = Array.from({ length: 30_000 }, () => {
    const digits = random.pick([
      random.range(1e10, 1e11),
      Math.floor(random.range(1e10, 1e11)) + 0.5,
      1e10,
      1e11 - 0.5,
    ]);
    const nudge = 1 + random.pick([0, 1, -1]) * random.decades(-16, -10);
    return random.pick([1, -1]) * digits * nudge * 10 ** Math.floor(random.range(-30, 10));
  });
  const expected = (value) =>
    value
      .toExponential(10)
      .replace(/(?<=e.)\d$/, "0$&")
      .padStart(NUMBER_WIDTH);
  expect([0, -0, ...values].filter((value) => written(value).text !== expected(value))).toEqual([]);
});

test("a third digit of the exponent takes the place of the last decimal", () => {
  expect(written(-1.23456789012e-200).text).toBe("-1.234567890e-200");
});

test("digits are certain only where the error cannot change them", () => {
  const cases = [
    [1.00000000013, 1e-11],
    [1.00000000013, 3e-11],
    [1, 1e-11],
  ];
  expect(cases.map(([value, error]) => written(value, error).certain)).toEqual([true, false, false]);
});
