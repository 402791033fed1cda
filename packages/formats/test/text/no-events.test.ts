import { randomSource } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { createWriter, openEvents } from "../../src/index";
import { read, refusal, sourceOf } from "./read";

const NAMES = ["px1", "py1", "px2", "py2", "met"];

function table(count: number, seed: number, ...summaries: [label: string, divisor: number][]) {
  const r = randomSource(seed);
  const rows = Array.from({ length: count }, () => NAMES.map((name) => r.range(name === "met" ? 0 : -200, 200)));
  const sums = NAMES.map((_, k) => rows.reduce((sum, row) => sum + row[k], 0));
  const footer = summaries.map(([label, divisor]) => [label, ...sums.map((sum) => (sum / divisor).toFixed(2))]);
  return [["name", ...NAMES], ...rows.map((row) => ["event", ...row]), ...footer]
    .map((row) => `${row.join(";")}\n`)
    .join("");
}

const notesOf = async (text: string) => (await read(text, { names: NAMES })).notes;

describe("a last row that is no event", () => {
  test.each([
    [table(4, 1, ["Summe", 1]), /line 6, "Summe", is the sum/],
    [table(300, 2, ["", 1]), /line 302 is the sum/],
    [table(9, 3, ["合計", 1], ["平均", 9]).replaceAll(".", ","), /line 11, "合計", is the sum/],
    [table(9, 4, ["Moyenne", 9]), /"Moyenne", is the mean/],
    [table(15_000, 5, ["Totale", 1]), /line 15002, "Totale", is as large as a sum/],
  ])("draws a warning (%#)", async (text, warning) => {
    expect((await notesOf(text)).at(-1)).toMatch(warning);
  });

  test("is not seen in tables of events", async () => {
    for (let seed = 0; seed < 200; seed++) expect(await notesOf(table(seed ? 2 + (seed % 9) : 5000, seed))).toEqual([]);
    expect(await notesOf(`${NAMES}\n${"1,2,3,4,5\n".repeat(5)}`)).toEqual([]);
  });
});

test.each(["4", "4,5,", "4,5,-", "4,5,6e"])(
  "the unterminated last row %j is truncation, and cannot be skipped",
  async (row) => {
    expect(await refusal(`a,b,c\n1,2,3\n${row}`, { skipBad: true })).toMatch(/line 3: .* is truncated/);
    expect((await read(`a,b,c\n1,2,3\n${row}\n`, { skipBad: true })).bad).toHaveLength(1);
  },
);

describe("a request that allows empty cells", () => {
  async function valuesOf(content) {
    const values: number[] = [];
    const file = await openEvents(sourceOf(content));
    for await (const { columns } of file.read([{ name: "x", allowEmpty: true }], { onBadRow() {} }))
      values.push(...columns[0].values);
    return values;
  }

  test.each([
    "x,y\n1.5,0\n,0\nNaN,0\nten,0\ninf,0\n",
    '{"x":1.5}\n{"x":null}\n{"y":0}\n{"x":"ten"}\n{"x":Infinity}\n',
    '{"x":[1.5,null,NaN]}\n{"y":0}\n',
  ])("gets NaN for them, but not for other text: %j", async (text) => {
    expect(await valuesOf(text)).toEqual([1.5, NaN, NaN]);
  });

  test.each(["parquet", "arrow"] as const)("gets NaN from %s", async (format) => {
    for (const column of [
      { kind: "number", values: Float64Array.of(1.5, NaN, Infinity) },
      { kind: "text", values: ["1.5", "", "ten"] },
    ] as const) {
      const writer = await createWriter({ format, columns: [{ name: "x", kind: column.kind }] });
      expect(await valuesOf(Buffer.concat([writer.write([column]), writer.end()]))).toEqual([1.5, NaN]);
    }
  });
});
