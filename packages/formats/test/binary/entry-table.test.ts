import { expect, test } from "vitest";
import { EntryTable } from "../../src/root/entry-table";

const KEY = 70;
const tableOf = (starts: number[], dataBytes: number) =>
  EntryTable.of(
    starts.map((start) => KEY + start),
    KEY,
    dataBytes,
  );

test("starts are counted from any byte in any unit, up to the end of the data", () => {
  const [table, out] = [tableOf([0, 8, 8, 20], 24), new Int32Array(4)];
  expect(table.readStarts(1, table.startOf(1), 2, out)).toBe(true);
  expect([...out]).toEqual([0, 0, 3, 4]);
  expect(table.readStarts(0, 0, 0, out)).toBe(true);
  expect([...out]).toEqual([0, 8, 8, 20]);
});

test.each([
  [[0, 6, 8], 12],
  [[0, 4, 8], 10],
])("entries at %j of %i bytes hold no whole floats", (starts, dataBytes) => {
  expect(tableOf(starts, dataBytes).readStarts(0, 0, 2, new Int32Array(4))).toBe(false);
});

test.each([[[4, 8, 12]], [[0, 8, 4]], [[0, -4, 8]], [[0, 4, 20]], [[0, 2 ** 31 - 1 - KEY, -(2 ** 31)]]])(
  "entries at %j of 16 bytes are refused",
  (starts) => {
    expect(() => tableOf(starts, 16).readStarts(0, 0, 0, new Int32Array(4))).toThrow("out of order");
  },
);
