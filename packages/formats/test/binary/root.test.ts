import { type RootTree, RootOutput, nanoEvents, rootFile } from "@stransverse/testkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { openEvents } from "../../src/index";
import { batchesOf, memory, open, rowsOf, tableOf } from "./reading";

const one = (value: number) => ({ x: Float32Array.of(value) });
const objects = (className: string, ...writers: ((out: RootOutput) => void)[]) => ({
  className,
  entries: writers.map((write) => {
    const out = new RootOutput();
    write(out);
    return out.bytes();
  }),
});

function plainRows(tree: RootTree) {
  const columns = Object.entries(tree).map(([name, branch]) => {
    if (!("counts" in branch)) return [name, [...(branch as Float32Array)]];
    let at = 0;
    return [name, Array.from(branch.counts, (count) => [...branch.values.subarray(at, (at += count))].map(Number))];
  });
  return Object.fromEntries(columns);
}

afterEach(() => vi.restoreAllMocks());

describe("values", () => {
  test.each(["zlib", "none"] as const)("flat and jagged branches are read across baskets (%s)", async (compression) => {
    const tree = nanoEvents(500, 1);
    const file = await open(rootFile({ Events: tree }, { compression, basketEntries: 77 }));
    expect(file).toMatchObject({ format: "root", tree: "Events", trees: ["Events"], eventCount: 500, notes: [] });
    expect(await tableOf(file, Object.keys(tree))).toEqual(plainRows(tree));
  });

  test("every type of number keeps its extremes, flat, counted and in a vector", async () => {
    const arrays = [
      Int8Array.of(-128, 0, 127),
      Uint8Array.of(255, 0, 1),
      Int16Array.of(-32768, 0, 32767),
      Uint16Array.of(65535, 0, 1),
      Int32Array.of(-(2 ** 31), 0, 2 ** 31 - 1),
      Uint32Array.of(2 ** 32 - 1, 0, 1),
      BigInt64Array.of(-(2n ** 63n), -1n, 2n ** 63n - 1n),
      BigUint64Array.of(2n ** 64n - 1n, 0n, 2n ** 53n + 1n),
      Float32Array.of(-0, 1e-45, 3e38),
      Float64Array.of(Math.PI, 5e-324, -Number.MAX_VALUE),
    ];
    const counts = [2, 0, 1];
    const tree = Object.fromEntries(
      arrays.flatMap((values, k) => [
        [`flat${k}`, values],
        [`Counted_${k}`, { counts, values }],
        [`vector${k}`, { counts, values, vector: true }],
      ]),
    );
    expect(await tableOf(await open(rootFile({ t: tree })), Object.keys(tree))).toEqual(plainRows(tree));
  });

  test("64-bit integers become doubles unless they are asked for exactly", async () => {
    const file = await open(rootFile({ t: { event: BigInt64Array.of(-7n) } }));
    expect(file.columns).toEqual([{ name: "event", kind: "int64" }]);
    expect(await tableOf(file, ["event"], { exact: false })).toEqual({ event: [-7] });
  });

  test("momentum vectors become one column for each component", async () => {
    const lorentz = (out: RootOutput, e: number) =>
      out.versioned(4, () =>
        out
          .tObject()
          .versioned(3, () => out.tObject().double(1).double(2).double(3))
          .double(e),
      );
    const coordinates = (out: RootOutput) => out.versioned(0, () => out.int32(77).float(50).float(1).float(2).float(5));
    const vectorOfP4 = "vector<ROOT::Math::LorentzVector<ROOT::Math::PtEtaPhiM4D<float> > >";
    const tree = {
      MET: objects("TVector2", (out) => out.versioned(3, () => out.tObject().double(-4).double(6))),
      mu: objects("vector<TLorentzVector>", (out) => out.versioned(9, () => lorentz(lorentz(out.int32(2), 8), 9))),
      none: objects("vector<TLorentzVector>", (out) => out.versioned(9, () => out.int32(0))),
      jet: objects(vectorOfP4, (out) => out.versioned(0x4009, () => coordinates(out.int16(0).int32(55).int32(1)))),
    };
    expect(await tableOf(await open(rootFile({ t: tree })))).toMatchObject({
      "MET.px": [-4],
      "MET.py": [6],
      "mu.px": [[1, 1]],
      "mu.pz": [[3, 3]],
      "mu.energy": [[8, 9]],
      "none.px": [[]],
      "jet.pt": [[50]],
      "jet.eta": [[1]],
      "jet.phi": [[2]],
      "jet.mass": [[5]],
    });
  });

  test("strings are text, short or long", async () => {
    const texts = ["tt̄", "", "x".repeat(300)];
    const process = objects("string", ...texts.map((text) => (out: RootOutput) => out.text(text)));
    expect(await tableOf(await open(rootFile({ t: { process } })))).toEqual({ process: texts });
  });

  test("a number that is not finite makes a bad row", async () => {
    const file = await open(rootFile({ t: { x: Float32Array.of(1, NaN, 3) } }));
    await expect(tableOf(file, ["x"], { exact: false })).rejects.toThrow('test.bin, entry 1: "x"');
  });

  test("a tree without entries has columns and no batches", async () => {
    const file = await open(rootFile({ t: { x: new Float32Array(0) } }));
    expect([file.eventCount, file.columns.length, await batchesOf(file, ["x"])]).toEqual([0, 1, []]);
  });

  test("zlib is also read where the runtime has none, as in a browser", async () => {
    const tree = nanoEvents(300, 2);
    const bytes = rootFile({ Events: tree });
    const lookUp = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect(await tableOf(await open(bytes), Object.keys(tree))).toEqual(plainRows(tree));
    expect(lookUp).toHaveBeenCalled();
  });
});

describe("what is not understood", () => {
  test("a branch of an unknown class is listed as unreadable and refused by name", async () => {
    const file = await open(
      rootFile({ t: { ...one(1), odd: objects("vector<vector<float> >", (out) => out.int32(0)) } }),
    );
    expect(file.columns[1].unreadable).toContain("vector<vector<float> >");
    await expect(tableOf(file, ["odd"])).rejects.toThrow(/"odd" cannot be read/);
  });

  test("an entry that does not fit its declared type is an error that names branch and entries", async () => {
    const doubles = objects("vector<float>", (out) => out.versioned(9, () => out.int32(1).double(1)));
    await expect(tableOf(await open(rootFile({ t: { doubles } })))).rejects.toThrow('branch "doubles", entries 0 to 0');
  });

  test("a branch with fewer entries than its tree is unreadable", async () => {
    const file = await open(rootFile({ t: { a: Float32Array.of(1, 2), b: Float32Array.of(1) } }));
    expect(file.columns[1].unreadable).toContain("1 entries in a tree of 2");
  });

  test("an RNTuple in a trial format is refused by name, even beside a tree", async () => {
    const bytes = rootFile({ Events: "ROOT::Experimental::RNTuple", Runs: one(1) });
    await expect(open(bytes)).rejects.toThrow("an RNTuple in a trial format");
  });

  test("a file without trees says what it holds", async () => {
    await expect(open(rootFile({ h: "TH1F" }))).rejects.toThrow("only objects of class TH1F");
  });
});

describe("the choice of tree", () => {
  test("the latest cycle is taken unless another is named", async () => {
    const bytes = rootFile({ "t;1": one(1), "t;3": one(3), "t;2": one(2) });
    expect(await tableOf(await open(bytes))).toEqual({ x: [3] });
    expect(await tableOf(await open(bytes, { tree: "t;2" }))).toEqual({ x: [2] });
  });

  test("a tree with a usual name is taken with a note, also in a directory", async () => {
    const file = await open(rootFile({ Runs: one(1), "skim/a/Events": one(2) }));
    expect(file.notes).toEqual([expect.stringMatching(/"skim\/a\/Events" out of Runs, skim\/a\/Events; `tree`/)]);
    expect(await tableOf(file)).toEqual({ x: [2] });
  });

  test("among equals the user is asked, and a wrong name lists the right ones", async () => {
    const bytes = rootFile({ signal: one(1), background: one(2) });
    await expect(open(bytes)).rejects.toThrow(/signal, background.*`tree: "signal"`/);
    await expect(open(bytes, { tree: "Signal" })).rejects.toThrow('no tree "Signal". Its trees: signal, background');
    expect(await tableOf(await open(bytes, { tree: "background" }))).toEqual({ x: [2] });
  });
});

describe("streaming", () => {
  const count = 150_000;
  const ramp = Float64Array.from({ length: count }, (_, i) => i);
  const tree = { a: ramp, b: ramp, Jet_pt: { counts: new Int32Array(count).fill(1), values: ramp } };
  const bytes = rootFile({ t: tree }, { compression: "none", basketEntries: 7_001 });

  test("only the requested branch is fetched, a basket at a time", async () => {
    const source = memory(bytes);
    const file = await openEvents(source);
    source.fetched = source.largest = 0;
    await batchesOf(file, ["a"]);
    expect(source.fetched / ramp.byteLength).toBeCloseTo(1, 2);
    expect(source.largest).toBeLessThan(60_000);
  });

  test("parts share out the batches and fetch little of the others'", async () => {
    const source = memory(bytes);
    const file = await openEvents(source);
    source.fetched = 0;
    const whole = await batchesOf(file, ["a", "Jet_pt"]);
    const fetchedWhole = source.fetched;
    const parts = await Promise.all(
      [0, 1, 2].map((index) => batchesOf(file, ["a", "Jet_pt"], { part: { index, count: 3 } })),
    );
    const joined = parts.flat().sort((x, y) => x.index - y.index);
    expect(joined.map(({ index }) => index)).toEqual(whole.map((_, index) => index));
    expect(joined.flatMap((batch) => rowsOf(batch.columns[1])).join()).toBe(ramp.join());
    expect(joined.map(({ entries }) => entries.join())).toEqual(whole.map(({ columns }) => columns[0].values.join()));
    expect(source.fetched - fetchedWhole).toBeLessThan(1.3 * fetchedWhole);
    expect(whole.at(-1)?.progress).toBe(1);
  });

  test("large events make short batches, whichever column is read", async () => {
    const wide = {
      n: new Int32Array(400),
      P_x: { counts: new Int32Array(400).fill(4_000), values: new Float32Array(1_600_000) },
    };
    const batches = await batchesOf(await open(rootFile({ t: wide })), ["n"]);
    expect(batches.map(({ length }) => length)).toEqual([131, 131, 131, 7]);
  });
});

test("a file with a negative version is read", async () => {
  const tree = nanoEvents(5, 1);
  const bytes = Buffer.from(rootFile({ Events: tree }));
  bytes.writeInt32BE(61_800 - 1_000_000, 4);
  expect(await tableOf(await open(bytes), Object.keys(tree))).toEqual(plainRows(tree));
});

test("a file that describes no leaf class, as go-hep writes it, is read", async () => {
  const tree = nanoEvents(5, 1);
  const bytes = Buffer.from(rootFile({ Events: tree }, { compression: "none" }));
  const descriptions = bytes.indexOf("StreamerInfo");
  bytes.write(bytes.toString("latin1", descriptions).replace(/TLeaf(?!\*)/g, "XLeaf"), descriptions, "latin1");
  expect(await tableOf(await open(bytes), Object.keys(tree))).toEqual(plainRows(tree));
});
