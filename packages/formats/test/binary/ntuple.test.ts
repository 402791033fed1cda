import { importedNtuple, nanoEvents, ntuple, rootFile } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { InputError, openEvents } from "../../src/index";
import { batchesOf, memory, mutations, open, outcomeOf, readableNames, realBytes, realData } from "./reading";
import { rowsOf, tableOf } from "./reading";

/** Raise it for a longer search. */
const MUTATIONS = Number(process.env.STRANSVERSE_MUTATIONS ?? 210);

const leaf = (name, type, ...clusters) => ({ name, columns: [{ type, clusters }] });
const floats = (name, ...clusters) => leaf(name, "SplitReal32", ...clusters);
const record = (name, children, typeName = "") => ({ name, typeName, role: "record", children });
const vector = (name, item, ...ends) => ({
  ...leaf(name, "SplitIndex64", ...ends),
  role: "collection",
  children: [item],
});
const optional = (...args) => ({ ...vector(...args), typeName: "std::optional<T>" });
const array = (name, repeats, item) => ({ name, repeats, children: [item] });
function text(name, values) {
  const ends = values.map((_, i) => Buffer.byteLength(values.slice(0, i + 1).join("")));
  const letters = { type: "Char", clusters: [Buffer.from(values.join(""))] };
  return { name, typeName: "std::string", columns: [{ type: "Index32", clusters: [ends] }, letters] };
}
const fileOf = async (fields, entries, options?) => rootFile({ Events: await ntuple(fields, entries, options) });
const read = async (fields, entries, options?) => tableOf(await open(await fileOf(fields, entries, options)));
const withColumn = (field, more) => ({ ...field, columns: [{ ...field.columns[0], ...more }] });

describe("the events of a tree", () => {
  test.each([
    ["zlib", { clusterEntries: 130, pageElements: 37, groupClusters: 2 }],
    ["none", { pageElements: 101, pageChecksums: false }],
  ])("have the same columns and values as an RNTuple (%s)", async (compression, options) => {
    const nano = nanoEvents(500, 1);
    const tree = { ...nano, jets: { ...nano.Jet_pt, vector: true } };
    const asTree = await open(rootFile({ Events: tree }));
    const asNtuple = await open(rootFile({ Events: await importedNtuple(tree, options) }, { compression }));
    expect([asTree.treeClass, asNtuple.treeClass]).toEqual(["TTree", "RNTuple"]);
    expect(asNtuple).toMatchObject({ format: "root", columns: asTree.columns, eventCount: 500, tree: "Events" });
    expect(await tableOf(asNtuple)).toEqual(await tableOf(asTree));
  });

  test.skipIf(!realData)("that ROOT imported are those of the original", async () => {
    const [asTree, asNtuple] = await Promise.all(
      ["root", "rntuple"].map((f) => open(realBytes(`${f}/nanoaod-dy.root`))),
    );
    expect(readableNames(asNtuple).sort()).toEqual(readableNames(asTree).sort());
    expect(await tableOf(asNtuple)).toEqual(await tableOf(asTree));
  });
});

describe("encodings", () => {
  const integers = (signed, bits) => {
    const [least, most] = signed
      ? [-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n]
      : [0n, 2n ** BigInt(bits) - 1n];
    const values = [least, most, 0n, 1n, least + 1n, most - 1n, most / 3n, least / 5n, 2n, most / 7n, least / 2n];
    return bits === 64 ? values : values.map(Number);
  };
  const reals = [0, -0, 1.5, -Infinity, NaN, 2 ** -140, Math.fround(0.1), Math.fround(-3e38), 7];
  const both = (type, values) => [type, `Split${type}`].map((name) => [name, values]);

  test.each([
    ["Bit", [1, 0, 0, 1, 1, 1, 0, 1, 0, 0, 1]],
    ...["Int8", "Char"].map((type) => [type, integers(true, 8)]),
    ...["UInt8", "Byte"].map((type) => [type, integers(false, 8)]),
    ...[16, 32, 64].flatMap((n) => [...both(`Int${n}`, integers(true, n)), ...both(`UInt${n}`, integers(false, n))]),
    ...both("Real32", reals),
    ...both("Real64", [...reals, Math.PI, Number.MIN_VALUE]),
  ])("%s", async (type, values) => {
    expect(await read([leaf("x", type, values)], [values.length], { pageElements: 6 })).toEqual({ x: values });
  });

  test.each(["Real16", "SplitReal16"])("%s", async (type) => {
    const codes = [0x3c00, 0xc000, 0x7bff, 0x0001, 0x0400, 0x3555, 0x8000, 0xfc00, 0x7e00];
    const x = [1, -2, 65504, 2 ** -24, 2 ** -14, 0.333251953125, -0, -Infinity, NaN];
    expect(await read([leaf("x", type, codes)], [9])).toEqual({ x });
  });

  test.each([10, 17, 24, 31])("Real32Trunc with %i bits", async (bits) => {
    const x = [1, -1.5, 0, 3 * 2 ** 100, -(2 ** -90), 1 + 2 ** (9 - bits), 6];
    const codes = new Uint32Array(Float32Array.from(x).buffer).map((word) => word >>> (32 - bits));
    expect(await read([withColumn(leaf("x", "Real32Trunc", codes), { bits })], [7], { pageElements: 5 })).toEqual({
      x,
    });
  });

  test.each([1, 7, 20, 32])("Real32Quant with %i bits", async (bits) => {
    const top = 2 ** bits - 1;
    const field = withColumn(leaf("x", "Real32Quant", [0, top, 1, top - 1]), { bits, range: [-2, top / 4 - 2] });
    const x = [-2, top / 4 - 2, -1.75, top / 4 - 2.25];
    expect(await read([{ ...field, typeName: "double" }], [4])).toEqual({ x });
    expect(await read([{ ...field, typeName: "float" }], [4])).toEqual({ x: x.map(Math.fround) });
  });

  test.each(["Index32", "Index64", "SplitIndex32", "SplitIndex64"])("%s", async (type) => {
    const list = withColumn(vector("x", floats("_0", [1, 2, 3, 4], [5]), [1, 1, 3, 3, 4], [0, 1]), { type });
    expect(await read([list], [5, 2], { pageElements: 2 })).toEqual({ x: [[1], [], [2, 3], [], [4], [], [5]] });
  });
});

describe("fields", () => {
  test("records, arrays, texts, wrappers and optional values become columns", async () => {
    const coordinates = record("fCoordinates", [floats("fPt", [9, 8])], "ROOT::Math::PtEtaPhiM4D<float>");
    const fields = [
      record("MET", [record(":_0", [floats("pt", [1, 2])]), floats("phi", [3, 4])]),
      vector("Muon", record("_0", [floats("pt", [5]), leaf("id", "SplitInt64", [-13n])]), [0, 1]),
      record("lep", [coordinates], "ROOT::Math::LorentzVector<ROOT::Math::PtEtaPhiM4D<float>>"),
      array("xy", 2, floats("_0", [1, 2, 3, 4])),
      { ...leaf("bitset", "Bit", [1, 0, 0, 1]), repeats: 2 },
      text("process", ["tt̄", ""]),
      { name: "enum", children: [leaf("_0", "Int8", [1, 2])] },
      optional("maybe", floats("_0", [7]), [0, 1]),
      optional("holes", vector("_0", optional("_0", floats("_0", [6]), [0, 1]), [2]), [1, 1]),
      vector("AnalysisJetsAuxDyn:pt", floats("_0", [50]), [1, 1]),
    ];
    expect(JSON.stringify(await read(fields, [2]))).toBe(
      '{"MET.pt":[1,2],"MET.phi":[3,4],"Muon.pt":[[],[5]],"Muon.id":[[],[-13]],"lep.pt":[9,8],"xy":[[1,2],[3,4]],' +
        '"bitset":[[1,0],[0,1]],"process":["tt̄",""],"enum":[1,2],"maybe":[null,7],"holes":[[null,6],[]],' +
        '"AnalysisJetsAuxDyn.pt":[[50],[]]}',
    );
  });

  test("an inherited member that shares its name is told by its class", async () => {
    const fields = [record("x", [record(":_0", [floats("a", [1]), floats("b", [2])], "Base"), floats("a", [3])])];
    expect(await read(fields, [1])).toEqual({ "x.Base.a": [1], "x.b": [2], "x.a": [3] });
  });

  test("lists keep their own ends, whether or not those equal another's", async () => {
    const endsWith = (odd) => Array.from({ length: 300 }, (_, i) => (i === odd ? i : i + 1));
    const odds = [100, 100, 101, 102, 100];
    const fields = odds.map((odd, k) => vector(`x${k}`, floats("_0", new Float32Array(300)), endsWith(odd)));
    const lists = Object.values(await read(fields, [300], { pageElements: 150 }));
    expect(lists.map((rows) => rows.findIndex((row) => row.length === 0))).toEqual(odds);
  });

  test("those added late are zero or empty before", async () => {
    const late = (field, firstElement) => ({ ...withColumn(field, { firstElement }), late: true });
    const fields = [
      floats("early", [1, 2], [3, 4], [5]),
      late(floats("x", undefined, [7], [8]), 3),
      { ...array("pair", 2, late(floats("_0", undefined, [1, 2], [3, 4]), 6)), late: true },
      late(vector("list", floats("_0", undefined, [5, 6], [7]), undefined, [2], [1]), 3),
    ];
    const { x, pair, list } = await read(fields, [2, 2, 1], { groupClusters: 1 });
    expect([x, pair.flat(), list]).toEqual([
      [0, 0, 0, 7, 8],
      [0, 0, 0, 0, 0, 0, 1, 2, 3, 4],
      [[], [], [], [5, 6], [7]],
    ]);
  });

  test("each cluster may store one in another way", async () => {
    const columns = [
      { type: "Real32", clusters: [[1], null, [3]] },
      { type: "Real16", representation: 1, clusters: [null, [0x4000], null] },
    ];
    expect(await read([{ name: "x", columns }], [1, 1, 1])).toEqual({ x: [1, 2, 3] });
  });

  test("anything else is listed as unreadable, and the rest is read", async () => {
    const fields = [
      vector("deep", vector("_0", floats("_0", []), []), [0]),
      vector("names", text("_0", []), [0]),
      { name: "either", typeName: "std::variant<int>", role: "variant", children: [floats("_0", [1])] },
      { ...text("p4", ["x"]), typeName: "TLorentzVector", role: "streamer" },
      leaf("future", "Unknown", [1]),
      vector("Jet", record("_0", [withColumn(floats("tag", []), { firstElement: 1 })]), [1]),
      floats("x", [1]),
    ];
    const file = await open(await fileOf(fields, [1]));
    const reasons = [
      "lists of lists",
      "lists of text",
      "std::variant",
      "TLorentzVector",
      "unknown encoding",
      "added to",
    ];
    expect(file.columns.map(({ unreadable }) => unreadable)).toEqual([
      ...reasons.map((reason) => expect.stringContaining(reason)),
      undefined,
    ]);
    expect(await tableOf(file)).toEqual({ x: [1] });
    await expect(tableOf(file, ["deep"])).rejects.toThrow("lists of lists");
  });
});

test("one without entries keeps its columns", async () => {
  expect(await read([floats("x")], [])).toEqual({ x: [] });
});

test("only the requested columns are fetched, parts share the batches, and buffers can be reused", async () => {
  const counts = Int32Array.from({ length: 80_000 }, (_, i) => i % 3);
  const values = Float32Array.from({ length: 79_999 }, (_, i) => i);
  const tree = { Jet_pt: { counts, values }, other: new Float64Array(80_000) };
  const imported = await importedNtuple(tree, { clusterEntries: 70_000, pageElements: 9_000 });
  const source = memory(rootFile({ Events: imported }, { compression: "none" }));
  const file = await openEvents(source);
  const whole = await batchesOf(file, ["Jet_pt", "nJet"]);
  expect(source.fetched).toBeLessThan(source.size - 600_000);
  const printed = (batch) => `${batch.index} ${batch.entries[0]} ${batch.columns.map((c) => rowsOf(c).join(";"))}`;
  expect(whole.flatMap(({ columns }) => [...columns[0].values]).join()).toBe(values.join());

  const parts = [];
  for (const index of [0, 1]) {
    const options = { part: { index, count: 2 }, reuse: true };
    for await (const batch of file.read([{ name: "Jet_pt" }, { name: "nJet" }], options)) parts.push(printed(batch));
  }
  expect([whole.length, parts.sort()]).toEqual([4, whole.map(printed)]);
});

test("ATLAS's events are found among its other RNTuples", async () => {
  const one = await ntuple([floats("x", [1])], [1]);
  expect((await open(rootFile({ MetaData: one, EventData: one }))).tree).toBe("EventData");
  expect((await open(rootFile({ Events: one, EventData: one }))).tree).toBe("Events");
});

test.each([
  [{ epoch: 0 }, "from before ROOT 6.34"],
  [{ epoch: 2 }, "with format 2, which is not supported"],
  [{ features: 4 }, "features newer than format 1.0"],
])("another format, %j, is named and not called corrupt", async (options, message) => {
  await expect(read([floats("x", [1])], [1], options)).rejects.toThrow(message);
});

describe("damage", () => {
  const { event, MET_pt, Jet_pt } = nanoEvents(40, 1);
  const damageable = async (compression, options) =>
    rootFile(
      { Events: await importedNtuple({ event, MET_pt, Jet_pt }, { clusterEntries: 25, pageElements: 30, ...options }) },
      { compression },
    );

  test.each([
    ["too few elements", floats("x", [1]), 'field "x", entries 0 to 1: its pages hold 1 of 2 elements'],
    ["falling ends", withColumn(vector("x", floats("_0", [1, 2]), [2, 1]), { type: "Index64" }), "out of order"],
    ["an end far beyond the items", vector("x", floats("_0", [1]), [1, 2e9]), "need 2000000000 elements"],
    ["an end beyond 32 bits", vector("x", floats("_0", [1]), [1, 2 ** 32 + 1]), "over 2^31 elements"],
    [
      "a vast array of zeros",
      array("x", 2 ** 40, withColumn(floats("_0", []), { firstElement: 2 ** 41 })),
      "arrays of",
    ],
  ])("%s is refused", async (_, field, message) => {
    await expect(tableOf(await open(await fileOf([field], [2])), ["x"])).rejects.toThrow(message);
  });

  test("any truncation is an InputError that says so", async () => {
    const bytes = await damageable("zlib", {});
    for (let end = 8; end < bytes.length; end += 61) {
      expect((await outcomeOf(bytes.subarray(0, end))).message).toMatch(/^test\.bin is truncated or corrupt in /);
    }
  });

  test.each(["zlib", "none"])(
    "with checksums, a mutation gives the right values or an InputError (%s)",
    async (compression) => {
      const bytes = await damageable(compression, {});
      const right = await outcomeOf(bytes);
      // Most of so small a file describes classes, which an RNTuple does not use.
      const used = Buffer.from(bytes).indexOf("StreamerInfo");
      let refused = 0;
      for (const damaged of mutations(bytes.subarray(0, used), MUTATIONS, 1)) {
        const outcome = await outcomeOf(Buffer.concat([damaged, bytes.subarray(used)]));
        if (outcome instanceof InputError) refused++;
        else expect(outcome).toEqual(right);
      }
      expect(refused).toBeGreaterThan(MUTATIONS / 2);
    },
  );

  test("behind checksums that match, a mutation gives a whole result or an InputError", async () => {
    let refused = 0;
    for (let seed = 1; seed <= MUTATIONS; seed++) {
      let envelopes = 0;
      const spoil = (bytes) => (envelopes++ === seed % 3 ? [...mutations(bytes, 1, seed)][0] : bytes);
      if ((await outcomeOf(await damageable("none", { spoil, pageChecksums: false }))) instanceof InputError) refused++;
    }
    expect(refused).toBeGreaterThan(MUTATIONS / 4);
  });
});
