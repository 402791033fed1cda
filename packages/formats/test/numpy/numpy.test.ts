import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index";
import { mutations, outcomeOf } from "../binary/reading";
import { pipeOf, read, refusal } from "../text/read";
import { npy, npz } from "./arrays";

const counting = (length: number, value = (i: number) => i) => Float64Array.from({ length }, (_, i) => value(i));
const EIGHT = {
  mVis1: [0, 8],
  px1: [1, 9],
  py1: [2, 10],
  mVis2: [3, 11],
  px2: [4, 12],
  py2: [5, 13],
  pxMiss: [6, 14],
  pyMiss: [7, 15],
};
const BY_COLUMN = Float64Array.from(Object.values(EIGHT).flat());
const OBJECTS = npy("'|O'", [2], Buffer.from("\x80\x04pickle", "latin1"));

test.each([
  ["rows of doubles", npy("'<f8'", [2, 8], counting(16))],
  ["Fortran's order", npy("'<f8'", [2, 8], BY_COLUMN, true)],
  ["an event in each column", npy("'<f8'", [8, 2], BY_COLUMN)],
  ["big-endian floats", npy("'>f4'", [2, 8], Buffer.from(Float32Array.from(counting(16)).buffer).swap32())],
  ["integers", npy("'<i2'", [2, 8], Int16Array.from(counting(16)))],
  ["an archive", npz({ arr_0: npy("'<f8'", [2, 8], BY_COLUMN, true) }, true)],
])("eight bare columns are the arguments of mt2, with a note: %s", async (_, bytes) => {
  expect(await outcomeOf(bytes)).toEqual(EIGHT);
  expect((await read(pipeOf(bytes, 5))).notes).toEqual([expect.stringContaining("taken as mVis1, px1")]);
});

test("named fields may be nested, padded, lists, text, half floats and 64-bit integers", async () => {
  const item = Buffer.alloc(45);
  item.writeBigUInt64LE(2n ** 63n + 1n);
  item.writeFloatLE(1.5, 8);
  item.writeUInt16LE(0xc100, 16);
  item.writeUInt16LE(1, 18);
  item.writeInt32LE(0x3bc, 20);
  item.write("ab", 28);
  item[32] = 1;
  item.writeInt16LE(-3, 33);
  const descr =
    "[('event', '<u8'), ('met', [('pt', '<f4')]), ('', '|V4'), ('jet_pt', '<f2', (2,)), ('kind', '<U2'), ('tag', '|S4'), ('ok', '|b1'), (('a title', \"it's\"), '<i4'), ('time', '<M8[ns]')]";
  const bytes = npy(descr, [1], item);
  const names = ["event", "met.pt", "jet_pt", "kind", "tag", "ok", "it's"];
  expect((await read(bytes, { names, exact: true })).rows).toEqual([
    { event: 2n ** 63n + 1n, "met.pt": 1.5, jet_pt: [-2.5, 2 ** -24], kind: "μ", tag: "ab", ok: 1, "it's": 0xfffd },
  ]);
  expect(await refusal(bytes, { names: ["time"] })).toMatch(/no real number/);
});

test("an archive's arrays are columns, and those that fit no event are listed as unreadable", async () => {
  const [met, jets, lumi] = [
    npy("'<f8'", [2], counting(2)),
    npy("'<f8'", [2, 3], counting(6), true),
    npy("'<f8'", [], counting(1)),
  ];
  const bytes = npz({ lumi, met, jet_pt: jets, names: OBJECTS });
  expect(await outcomeOf(bytes)).toEqual({
    met: [0, 1],
    jet_pt: [
      [0, 2, 4],
      [1, 3, 5],
    ],
  });
  expect(await refusal(bytes, { names: ["lumi"] })).toMatch(/but there are 2 events/);
  expect(await refusal(bytes, { names: ["names"] })).toMatch(/pickle/);
});

test.each([
  [OBJECTS, /pickle, which is never read/],
  [npy("[('x', '<f8'), ('y', '|O')]", [1], counting(1)), /pickle, which is never read/],
  [Buffer.from("\x80\x04\x95 pickle", "latin1"), /pickle, which is never read/],
  [npy("'<f8'", [2, 7], counting(14)), /shape \(2, 7\) without names/],
  [npy("'<f8'", [1e12, 8], counting(8)), /announces 64000000000000 bytes/],
  [npy("'<f8'", [1, 8], counting(16)), /several arrays are saved to one file/],
  [npz({ a: npy("'<f8'", [1, 8], counting(8)), b: npy("'<f8'", [2, 8], counting(16)) }), /different lengths: a, b/],
])("what cannot be events is refused with its cause (%#)", async (bytes, cause) => {
  expect(await refusal(bytes)).toMatch(cause);
});

test.each([false, true])("parts share a long archive without loss (deflated: %s)", async (deflated) => {
  const bytes = npz(
    { x: npy("'<f8'", [70_000], counting(70_000)), y: npy("'<f8'", [70_000], counting(70_000)) },
    deflated,
  );
  const parts = await Promise.all([0, 1].map((index) => read(bytes, { names: ["x"], part: { index, count: 2 } })));
  expect(parts.flatMap(({ rows }) => rows.map(({ x }) => x)).sort((a, b) => a - b)).toEqual([...counting(70_000)]);
});

const array = npy("[('px', '<f8'), ('py', '<f8')]", [20], counting(40, Math.sin));
const weights = npy("'<f8'", [20], counting(20));

describe.each([
  [".npy", array, false],
  ["a stored .npz", npz({ events: array, weights }), true],
  ["a deflated .npz", npz({ events: array, weights }, true), true],
])("%s", (_, bytes, hasChecksum) => {
  test("any truncation is called that", async () => {
    for (let end = 44; end < bytes.length; end += 3) expect(await refusal(bytes.subarray(0, end))).toMatch(/truncated/);
  });

  test("any alteration gives an InputError or a result, which is right if there is a checksum", async () => {
    const right = await outcomeOf(bytes);
    let refused = 0;
    for (const damaged of mutations(bytes, 400, 2)) {
      const outcome = await outcomeOf(damaged);
      if (outcome instanceof InputError) refused++;
      else if (hasChecksum) expect(right).toMatchObject(outcome);
    }
    expect(refused).toBeGreaterThan(hasChecksum ? 250 : 40);
  });
});
