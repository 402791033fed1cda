import { gzipSync } from "node:zlib";
import * as arrow from "@uwdata/flechette";
import { ByteWriter } from "hyparquet-writer";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { randomSource } from "@stransverse/testkit";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { describe, expect, test } from "vitest";
import { viewOf } from "../../src/bytes/ranges";
import { openEvents } from "../../src/index";
import { readRuns } from "../../src/parquet/runs";
import { MIXED_COLUMNS, arrowFile, mixedArrow, mixedParquet, parquetFile } from "./fixtures";
import { batchesOf, memory, open, rowsOf, tableOf } from "./reading";

const LZ4 = { codec: arrow.CompressionType.LZ4_FRAME };

describe.each([
  ["Parquet", mixedParquet()],
  [
    "Parquet with gzip and a page for each value",
    mixedParquet({ codec: "GZIP", compressors: { GZIP: gzipSync }, pageSize: 1 }),
  ],
  ["an Arrow file", mixedArrow()],
  ["an Arrow stream with a dictionary", mixedArrow({ format: "stream" }, arrow.dictionary(arrow.utf8()))],
  ["an Arrow file with LZ4", mixedArrow(LZ4, arrow.largeUtf8())],
])("%s", (_, bytes) => {
  test("structs and lists are flattened with dots, and no null becomes 0", async () => {
    const file = await open(bytes);
    expect(file.eventCount).toBe(4);
    expect(await tableOf(file)).toEqual(MIXED_COLUMNS);
  });

  test("a null in a flat column is a bad row that names its entry and column", async () => {
    await expect(tableOf(await open(bytes), ["Jet_pt", "MET.phi"], { exact: false })).rejects.toThrow(
      'entry 2: "MET.phi"',
    );
  });

  test("skipped rows leave every column and keep the others' entry numbers", async () => {
    const errors: string[] = [];
    const options = { exact: false, onBadRow: (error: Error) => errors.push(error.message) };
    const batches = await batchesOf(await open(bytes), ["pass", "x", "Jet_pt"], options);
    expect(errors).toEqual([expect.stringContaining('entry 1: "x"'), expect.stringContaining('entry 2: "pass"')]);
    expect(batches.flatMap(({ entries }) => [...entries])).toEqual([0, 3]);
    expect(batches.flatMap(({ columns }) => rowsOf(columns[2]))).toEqual([
      [30, 20],
      [NaN, 7],
    ]);
  });

  test("text counts as a number only where it spells one", async () => {
    expect(await tableOf(await open(bytes), ["label"], { exact: false, onBadRow() {} })).toEqual({ label: [12.5] });
  });

  test("a list of lists is refused by name", async () => {
    await expect(tableOf(await open(bytes), ["deep"])).rejects.toThrow("lists of lists");
  });
});

describe.each([
  [
    "Parquet",
    parquetFile([
      { name: "event", data: [7n, null, 9n], type: "INT64" },
      { name: "day", data: [new Date(0), null, null] },
    ]),
  ],
  ["Arrow", arrowFile({ event: [7n, null, 9n], day: [new Date(0), null, null] })],
])("%s", (_, bytes) => {
  test("a null 64-bit integer is a bad row even when read exactly", async () => {
    await expect(tableOf(await open(bytes), ["event"])).rejects.toThrow('entry 1: "event"');
    expect(await tableOf(await open(bytes), ["event"], { onBadRow() {} })).toEqual({ event: [7n, 9n] });
  });

  test("a date is not taken for a number", async () => {
    expect((await open(bytes)).columns[1].unreadable).toMatch(/date|timestamp/i);
  });
});

const count = 100_003;
const ramp = Float64Array.from({ length: count }, (_, i) => i);
const lists = Array.from(ramp, (i) => (i % 5 === 0 ? null : Array<number>(i % 3).fill(i)));
const listSchema = [
  { name: "schema", num_children: 3 },
  ...["a", "b"].map((name) => ({ name, type: "DOUBLE", repetition_type: "REQUIRED" })),
  { name: "lists", repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  { name: "element", repetition_type: "REQUIRED", type: "DOUBLE" },
];
const large = { a: ramp, b: ramp, lists };
const largeParquet = parquetFile(
  Object.entries(large).map(([name, data]) => ({ name, data })),
  { schema: listSchema, rowGroupSize: count, pageSize: 100_000, codec: "UNCOMPRESSED" },
);
const largeArrow = (encoding = {}) => arrowFile(large, { types: { lists: arrow.list(arrow.float64()) } }, encoding);

describe.each([
  ["one Parquet row group", largeParquet, true],
  ["one Arrow record batch", largeArrow(), true],
  ["one compressed Arrow record batch", largeArrow(LZ4), false],
])("%s of 100,003 rows", (_, bytes, inPieces) => {
  test("parts share out its batches", async () => {
    const file = await open(bytes);
    const parts = await Promise.all(
      [0, 1, 2].map((index) => batchesOf(file, ["b", "lists"], { part: { index, count: 3 } })),
    );
    expect(parts.map((part) => part.map(({ index }) => index))).toEqual([[0, 3], [1], [2]]);
    const batches = parts.flat().sort((x, y) => x.index - y.index);
    const [flat, jagged] = [0, 1].map((k) => batches.flatMap(({ columns }) => rowsOf(columns[k])).join("|"));
    expect(flat).toBe(ramp.join("|"));
    expect(jagged).toBe(lists.join("|"));
  });

  test("only the requested column is fetched, in pieces where the format allows", async () => {
    const source = memory(bytes);
    const file = await openEvents(source);
    source.fetched = source.largest = 0;
    await batchesOf(file, ["a"]);
    expect(source.fetched).toBeLessThan(bytes.length / 2);
    if (inPieces) expect(source.largest).toBeLessThan(ramp.byteLength / 3);
  });
});

test.each([
  ["DELTA_BINARY_PACKED", BigInt64Array.of(5n, -(2n ** 60n), 7n)],
  ["BYTE_STREAM_SPLIT", Float32Array.of(1.5, -2, 1e30)],
  ["RLE_DICTIONARY", Float64Array.of(3, 3, 8)],
  ["DELTA_BYTE_ARRAY", ["muon", "muons", "tau"]],
  ["DELTA_LENGTH_BYTE_ARRAY", ["muon", "", "tau"]],
  ["RLE", [true, false, true]],
] as const)("Parquet's encoding %s is read", async (encoding, data) => {
  const expected = [...data].map((value) => (typeof value === "boolean" ? Number(value) : value));
  expect(await tableOf(await open(parquetFile([{ name: "x", data: data as never, encoding }])))).toEqual({
    x: expected,
  });
});

test("runs of levels and indices of any width are decoded", () => {
  const r = randomSource(1);
  for (let width = 1; width <= 24; width++) {
    const draw = () => Math.floor(r.range(0, 2 ** width));
    const values = Array.from({ length: 20 }, () => Array<number>(r.pick([1, 1, 1, 30])).fill(draw())).flat();
    const writer = new ByteWriter();
    writeRleBitPackedHybrid(writer, values, width);
    expect([...readRuns({ view: viewOf(writer.getBytes()), offset: 0 }, width, values.length)]).toEqual(values);
  }
});

test("Arrow's fixed-size lists and unsigned integers are read", async () => {
  const types = { p: arrow.fixedSizeList(arrow.float32(), 2), n: arrow.uint32() };
  const file = await open(arrowFile({ p: [[1, 2], null, [5, 6]], n: [2 ** 32 - 1, 0, 1] }, { types }));
  expect(await tableOf(file)).toEqual({ p: [[1, 2], [], [5, 6]], n: [2 ** 32 - 1, 0, 1] });
});

test("two Arrow streams in one file are not taken for the first alone", async () => {
  const stream = mixedArrow({ format: "stream" });
  await expect(open(Buffer.concat([stream, stream]))).rejects.toThrow("more bytes follow");
});

test("an Arrow stream from before version 0.15, whose messages have no mark, is read", async () => {
  const stream = Buffer.from(arrowFile({ x: Float64Array.of(1.5, 2) }, {}, { format: "stream" }));
  const messages = stream.toString("latin1").split("\xff\xff\xff\xff");
  expect(messages).toHaveLength(4);
  expect(await tableOf(await open(Buffer.from(messages.join(""), "latin1")))).toEqual({ x: [1.5, 2] });
});

test("encrypted Parquet is named", async () => {
  const bytes = Buffer.from(mixedParquet());
  for (const at of [0, bytes.length - 4]) bytes.write("PARE", at);
  await expect(open(bytes)).rejects.toThrow(/is a Parquet file, and it is encrypted/);
});

test("a Parquet footer may leave its total of rows at 0, but may not state a wrong one", async () => {
  const withTotal = (total: bigint) => {
    const writer = new ByteWriter();
    const file = new ParquetWriter({
      writer,
      schema: [
        { name: "t", num_children: 1 },
        { name: "x", type: "DOUBLE", repetition_type: "REQUIRED" },
      ],
    });
    file.write({ columnData: [{ name: "x", data: [1.5, 2] }] });
    file.num_rows = total;
    file.finish();
    return open(writer.getBytes());
  };
  expect(await tableOf(await withTotal(0n))).toEqual({ x: [1.5, 2] });
  await expect(withTotal(3n)).rejects.toThrow("do not add up to 3 rows");
});
