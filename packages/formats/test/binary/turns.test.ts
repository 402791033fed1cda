import { rootFile } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { createWriter, openEvents } from "../../src/index";
import { inOnePart, inTurns } from "../turns";
import { mixedArrow, mixedParquet } from "./fixtures";
import { memory, open } from "./reading";

const COUNT = 200_000;
const x = Float64Array.from({ length: COUNT }, (_, i) => (i % 70_000 === 69_999 ? NaN : Math.sin(i)));
const counts = Int32Array.from(x, (_, i) => i % 3);
const offsets = new Uint32Array(COUNT + 1);
counts.forEach((count, i) => (offsets[i + 1] = offsets[i] + count));
const values = Float64Array.from({ length: offsets[COUNT] }, (_, i) => Math.cos(i));

async function written(format, reuse = false) {
  const columns = [
    { name: "x", kind: "number", values: x },
    { name: "Jet_pt", kind: "list", offsets, values },
  ] as const;
  const writer = await createWriter({ format, columns, reuse });
  const first = Buffer.from(writer.write(columns));
  return Buffer.concat([first, writer.end()]);
}

describe.each([
  ["Arrow", await written("arrow")],
  ["Parquet", await written("parquet")],
  ["ROOT", rootFile({ t: { x, Jet_pt: { counts, values } } }, { basketEntries: 45_000 })],
])("%s", (_, bytes) => {
  test.each([false, true])("gives the same in turns and in reused buffers, with skipBad %s", async (skipBad) => {
    const alone = await inOnePart(() => open(bytes), { skipBad });
    expect(skipBad ? alone.said[0] : alone.error).toContain("entry 69999");
    expect(await inOnePart(() => open(bytes), { skipBad, reuse: true })).toEqual(alone);
    expect(await inTurns(() => open(bytes), 3, { skipBad, reuse: true })).toEqual(alone);
  });

  test("is fetched once by all parts together", async () => {
    const source = memory(bytes);
    const file = await openEvents(source);
    source.fetched = 0;
    await inTurns(async () => file, 3, { skipBad: true });
    expect(source.fetched / bytes.length).toBeCloseTo(1, 1);
  });
});

test.each([mixedArrow(), mixedParquet()])("nulls and text are the same in reused buffers", async (bytes) => {
  const alone = await inOnePart(() => open(bytes), { skipBad: true });
  expect(alone.batches).toHaveLength(2);
  expect(await inOnePart(() => open(bytes), { skipBad: true, reuse: true })).toEqual(alone);
});

test.each(["arrow", "parquet"])("a %s writer that reuses its buffer gives the same bytes", async (format) => {
  expect((await written(format, true)).equals(await written(format))).toBe(true);
});

test("in reused buffers, lists share their offsets only if these are equal", async () => {
  const file = await open(mixedArrow());
  const requests = ["Muon.pt", "Jet_pt", "Muon.charge"].map((name) => ({ name }));
  const { value } = await file.read(requests, { reuse: true })[Symbol.asyncIterator]().next();
  const [pt, jets, charge] = value.columns.map((column) => column.offsets);
  expect(charge).toBe(pt);
  expect([[...pt], [...jets]]).toEqual([
    [0, 1, 1, 1],
    [0, 2, 2, 2],
  ]);
});
