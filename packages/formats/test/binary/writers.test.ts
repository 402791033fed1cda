import { tableFromIPC } from "@uwdata/flechette";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { describe, expect, test } from "vitest";
import { joinCells, viewCells } from "../../src/columnar/cells";
import { type Column, createWriter } from "../../src/index";
import { jsrootRows } from "./jsroot";
import { open, rowsOf, tableOf } from "./reading";

const TABLE: Record<string, Column> = {
  mt2: { kind: "number", values: Float64Array.of(Math.PI, NaN, -Infinity) },
  event: { kind: "int64", values: BigUint64Array.of(2n ** 64n - 1n, 0n, 2n ** 53n + 1n) },
  shift: { kind: "int64", values: BigInt64Array.of(-(2n ** 63n), -1n, 5n) },
  file: { kind: "text", values: ["=tt̄.root", "", "a,b"] },
  "Jet.PT": { kind: "list", offsets: Uint32Array.of(0, 2, 2, 3), values: Float64Array.of(1, 2, 3) },
};
const SCHEMA = Object.entries(TABLE).map(([name, { kind }]) => ({ name, kind }));
const ROWS = Object.fromEntries(Object.entries(TABLE).map(([name, column]) => [name, rowsOf(column)]));

/** The libraries' own readers of whole tables, which share no decoding of columns with this package. */
const wholeReaders = {
  parquet: (bytes: Uint8Array) => parquetReadObjects({ file: new Uint8Array(bytes).buffer }),
  arrow: async (bytes: Uint8Array) => tableFromIPC(new Uint8Array(bytes), { useBigInt: true }).toArray(),
  root: jsrootRows,
};

describe.each(["parquet", "arrow", "root"] as const)("%s", (format) => {
  async function written(batches: Column[][], columns = SCHEMA) {
    const writer = await createWriter({ format, columns, metadata: { version: "1", options: '{"χ":0}' } });
    const chunks = [...batches.map((batch) => writer.write(batch)), writer.end()];
    if (writer.head) chunks.find((chunk) => chunk.length > 0)!.set(writer.head());
    return chunks;
  }
  const rows = (start: number, end: number) =>
    Object.values(TABLE).map((column) => joinCells([viewCells(column, start, end)]));

  test("every kind of column and the metadata come back as written", async () => {
    const bytes = Buffer.concat(await written([rows(0, 3)]));
    const file = await open(bytes);
    expect([file.columns, file.metadata]).toEqual([SCHEMA, { version: "1", options: '{"χ":0}' }]);
    expect(await tableOf(file)).toEqual(ROWS);
    const objects = await wholeReaders[format](bytes);
    // jsroot misreads negative integers beyond 2^53.
    for (const { name, kind } of SCHEMA.filter(({ name }) => format !== "root" || name !== "shift")) {
      expect(objects.map((row) => (kind === "list" ? [...row[name]] : row[name]))).toEqual(ROWS[name]);
    }
  });

  test("the bytes do not depend on how the rows were batched", async () => {
    const split = await written([rows(0, 0), rows(0, 1), rows(1, 1), rows(1, 3)]);
    expect(Buffer.concat(split)).toEqual(Buffer.concat(await written([rows(0, 3)])));
  });

  test("runs of equal texts come back, also those that fill a row group", async () => {
    const runs = Object.entries({ "tt̄.root": 70_000, "": 2, b: 1, "c,d": 7, "long name.root": 61_100 });
    const texts = runs.flatMap(([text, rows]) => Array(rows).fill(text));
    const batches = [texts.slice(0, 70_001), texts.slice(70_001)].map((values) => [{ kind: "text", values } as const]);
    const bytes = Buffer.concat(await written(batches, [{ name: "file", kind: "text" }]));
    expect((await tableOf(await open(bytes))).file.join("|") === texts.join("|")).toBe(true);
    const objects = await wholeReaders[format](bytes);
    expect(objects.map(({ file }) => file).join("|") === texts.join("|")).toBe(true);
  });

  test("a table without rows keeps its columns", async () => {
    const bytes = Buffer.concat(await written([]));
    expect(await open(bytes)).toMatchObject({ format, columns: SCHEMA, eventCount: 0 });
    expect(await wholeReaders[format](bytes)).toEqual([]);
  });

  test("bytes are handed over as row groups fill", async () => {
    const ramp = Float64Array.from({ length: 150_000 }, (_, i) => Math.sqrt(i));
    const batches = [0, 1, 2].map((k): Column[] => [
      { kind: "number", values: ramp.subarray(k * 50_000, (k + 1) * 50_000) },
    ]);
    const chunks = await written(batches, SCHEMA.slice(0, 1));
    expect(chunks.map((chunk) => chunk.length > 400_000)).toEqual([false, true, true, false]);
    expect((await tableOf(await open(Buffer.concat(chunks)))).mt2.join()).toBe(ramp.join());
  });

  test("a 64-bit integer of the other sign is kept if it fits and refused if not", async () => {
    const batch = (values: BigInt64Array | BigUint64Array): Column[] => [{ kind: "int64", values }];
    const [first, columns] = [batch(BigUint64Array.of(1n)), SCHEMA.slice(1, 2)];
    const bytes = Buffer.concat(await written([first, batch(BigInt64Array.of(2n))], columns));
    expect(await tableOf(await open(bytes))).toEqual({ event: [1n, 2n] });
    await expect(written([first, batch(BigInt64Array.of(-2n))], columns)).rejects.toThrow("cannot hold -2");
  });

  test("columns that do not match the schema or each other are refused", async () => {
    await expect(written([rows(0, 3).slice(1)])).rejects.toThrow("Expected columns of kinds");
    await expect(written([[rows(0, 2)[0], ...rows(0, 3).slice(1)]])).rejects.toThrow("one length");
  });
});

test("an empty Parquet table has no empty list in its footer, since those are written with a wrong type", async () => {
  const footer = parquetMetadata((await createWriter({ format: "parquet", columns: SCHEMA })).end());
  expect(footer.row_groups.map(({ num_rows, columns }) => [num_rows, columns.length])).toEqual([[0n, SCHEMA.length]]);
  expect(footer.key_value_metadata).toBeUndefined();
});

test("Parquet compresses the columns that can shrink", async () => {
  const makers = [(i: number) => Math.sqrt(i + 0.5), (i: number) => Math.fround(i / 7), (i: number) => i, () => 0.1];
  const writer = await createWriter({
    format: "parquet",
    columns: makers.map((_, k) => ({ name: `c${k}`, kind: "number" })),
  });
  const columns = makers.map((make): Column => ({
    kind: "number",
    values: new Float64Array(1_000).map((_, i) => make(i)),
  }));
  const [group] = parquetMetadata(Buffer.concat([writer.write(columns), writer.end()])).row_groups;
  expect(group.columns.map(({ meta_data }) => meta_data?.codec)).toEqual([
    "UNCOMPRESSED",
    "SNAPPY",
    "SNAPPY",
    "SNAPPY",
  ]);
});
