import { randomSource } from "@stransverse/testkit";
import { parquetWriteBuffer } from "hyparquet-writer";
import { snappyCompressor } from "hysnappy";
import { expect, test } from "vitest";
import { parquetWriter } from "./writer";

const r = randomSource(2);
const GROUP_ROWS = 65_536;

test.each([
  ["measured values", "UNCOMPRESSED", () => r.normal()],
  ["values from 0 up, with gaps", "SNAPPY", () => r.pick([0, 1, 2, NaN, Infinity])],
  ["values up to -0", "SNAPPY", () => r.pick([-0, -1, -Infinity])],
  ["nothing but NaN", "SNAPPY", () => NaN],
] as const)("%s give the file that hyparquet-writer gives, also beside integers", (_, codec, draw) => {
  const values = Float64Array.from({ length: GROUP_ROWS + 300 }, draw);
  const entries = new BigInt64Array(values.length).map((_, i) => BigInt(i));
  const columns = [
    { name: "x", kind: "number", values },
    { name: "entry", kind: "int64", values: entries },
    { name: "y", kind: "number", values: values.toReversed() },
  ] as const;
  const writer = parquetWriter({ format: "parquet", columns });
  const expected = parquetWriteBuffer({
    columnData: columns.map(({ name, kind, values }) => ({
      name,
      data: values,
      nullable: false,
      encoding: "PLAIN",
      ...(kind === "number" ? { type: "DOUBLE", codec } : { type: "INT64" }),
    })),
    compressors: { SNAPPY: snappyCompressor() },
    rowGroupSize: GROUP_ROWS,
  });
  const root = (bytes: Buffer) => bytes.toString("latin1").replace("\x06schema", "\x04root").slice(0, -8);
  expect(root(Buffer.concat([writer.write(columns), writer.end()])) === root(Buffer.from(expected))).toBe(true);
});
