// Tables of numbers alone are written by a compiled loop; others cell by cell; and both also without WebAssembly.
import { randomSource } from "@stransverse/testkit";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

const r = randomSource(8);
const RARE = [0, -0, NaN, Infinity, -Infinity, 5e-324, -1.7976931348623157e308, 1e15, 1e21, 99_999_999, 1e8];
const LONGEST = -0.0000012345678901234567;
const anyNumber = () => r.pick([r.pick(RARE), r.normal(), Math.trunc(r.decades(0, 10)), -r.decades(-8, 22)]);
const spelt = (value) => (Object.is(value, -0) ? "-0" : String(value));
const IN_JSON = { NaN: "null", Infinity: "1e999", "-Infinity": "-1e999" };

const LINES = {
  csv: (cells) => cells.join(","),
  tsv: (cells) => cells.join("\t"),
  jsonl: (cells, names) => `{${cells.map((cell, k) => `"${names[k]}":${IN_JSON[cell] ?? cell}`).join(",")}}`,
};

describe.each(["with", "without"])("%s WebAssembly", (mode) => {
  let encodeRows;
  beforeAll(async () => {
    vi.resetModules();
    if (mode === "without") vi.stubGlobal("WebAssembly", undefined);
    ({ encodeRows } = await import("../src/create-writer"));
    expect((await import("../src/bytes/compiled")).compiled() === null).toBe(mode === "without");
  });
  afterAll(() => vi.unstubAllGlobals());

  test.each([
    { width: 3, rows: 0, draw: anyNumber },
    { width: 1, rows: 20_000, draw: () => LONGEST },
    { width: 40, rows: 1000, draw: anyNumber },
    { width: 9000, rows: 3, draw: () => LONGEST },
    { width: 16_000, rows: 2, draw: anyNumber },
    { width: 5, rows: 1000, draw: anyNumber, withIntegers: true },
  ])("$rows rows of $width numbers are written as String writes them", ({ width, rows, draw, withIntegers }) => {
    const columns = Array.from({ length: width }, () => ({
      kind: "number",
      values: Float64Array.from({ length: rows }, draw),
    }));
    if (withIntegers) columns.push({ kind: "int64", values: new BigInt64Array(rows).fill(-7n) });
    const names = columns.map((_, k) => (width < 100 ? "x".repeat(k + 1) : `c${k}`));
    const cells = Array.from({ length: rows }, (_, row) => columns.map(({ values }) => spelt(values[row])));
    for (const [format, line] of Object.entries(LINES)) {
      const bytes = encodeRows({ format, columns: columns.map(({ kind }, k) => ({ name: names[k], kind })) }, columns);
      expect(Buffer.from(bytes).toString()).toBe(cells.map((row) => `${line(row, names)}\n`).join(""));
    }
  });
});
