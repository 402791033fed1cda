import { readdirSync } from "node:fs";
import { join } from "node:path";
import { rootFile, nanoEvents } from "@stransverse/testkit";
import { parquetReadObjects } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { describe, expect, test } from "vitest";
import { jsrootFile, throughJsroot } from "./jsroot";
import { open, readableNames, realBytes, realData, tableOf } from "./reading";

const bufferOf = (bytes: Uint8Array) => new Uint8Array(bytes).buffer;
/** Lists and numbers as comparable text, with booleans as 0 and 1. */
const printed = (rows: unknown[]) =>
  rows.map((row) => String(row).replaceAll("true", "1").replaceAll("false", "0")).join("|");

async function expectAsJsroot(bytes: Uint8Array, keep: RegExp) {
  const file = await open(bytes);
  const names = readableNames(file).filter((name) => keep.test(name));
  const [ours, theirs] = [await tableOf(file, names), await throughJsroot(await jsrootFile(bytes), file.tree!, names)];
  expect(names.length).toBeGreaterThan(1);
  names.forEach((name, k) => expect(printed(ours[name]), name).toBe(printed(theirs[k])));
}

test("jsroot's own loop over a generated tree gives the same values", async () => {
  const v = { counts: new Int32Array(300).fill(2), values: new Float32Array(600).map((_, i) => i / 7), vector: true };
  await expectAsJsroot(rootFile({ Events: { ...nanoEvents(300, 3), v } }, { basketEntries: 64 }), /./);
});

describe.skipIf(!realData)("real files", () => {
  test.each([
    ["atlas-open-4lep", /./],
    ["delphes", /^(Jet|Muon|Electron|MissingET|Event)[._]/],
    ["hzz-zlib", /./],
    ["hzz-objects", /^[^.]*$/],
    ["nanoaod-2015-ttbar", /^n?(Muon|Electron|Jet|MET|event|run|genWeight)/],
    ["nanoaod-v5", /^n?(Muon|Electron|MET|event|run|genWeight)/],
    ["ttbar-dilepton-reco", /^MET/],
  ])("%s has the values that jsroot's own loop gives", (name, keep) =>
    expectAsJsroot(realBytes(`root/${name}.root`), keep),
  );

  test("every column that is listed as readable can be read", async () => {
    for (const name of readdirSync(join(realData!, "root"))) {
      const file = await open(realBytes(`root/${name}`));
      let events = 0;
      for await (const batch of file.read(readableNames(file).map((name) => ({ name, exact: true }))))
        events += batch.length;
      expect(events, name).toBe(file.eventCount);
    }
  });

  test.each(["lzma", "lz4", "zstd"])("hzz is the same in %s as in zlib", async (codec) => {
    const [one, other] = await Promise.all(
      [codec, "zlib"].map(async (name) => tableOf(await open(realBytes(`root/hzz-${name}.root`)))),
    );
    expect(JSON.stringify(one)).toBe(JSON.stringify(other));
  });

  test("hzz's TLorentzVectors and TVector2 equal its plain branches", async () => {
    const vectors = [
      "muonp4.px",
      "muonp4.py",
      "muonp4.pz",
      "muonp4.energy",
      "jetp4.energy",
      "MET.px",
      "MET.py",
      "MC_lepton.pz",
    ];
    const plain = ["Muon_Px", "Muon_Py", "Muon_Pz", "Muon_E", "Jet_E", "MET_px", "MET_py", "MClepton_pz"];
    const objects = await tableOf(await open(realBytes("root/hzz-objects.root")), vectors);
    expect(Object.values(objects)).toEqual(
      Object.values(await tableOf(await open(realBytes("root/hzz-zlib.root")), plain)),
    );
  });

  test("a split GenVector has the components of the object that jsroot assembles", async () => {
    const bytes = realBytes("root/ttbar-dilepton-reco.root");
    const ours = await tableOf(await open(bytes));
    const [vectors] = (await throughJsroot(await jsrootFile(bytes), "t", ["bjet2_p4"])) as {
      fCoordinates: Record<string, number>;
    }[][];
    for (const [component, member] of Object.entries({ pt: "fPt", eta: "fEta", phi: "fPhi", mass: "fM" })) {
      expect(ours[`bjet2_p4.${component}`]).toEqual(vectors.map(({ fCoordinates }) => fCoordinates[member]));
    }
  });

  test("nanoaod-dy is the same as ROOT and as Parquet", async () => {
    const [root, parquet] = await Promise.all(
      ["root/nanoaod-dy.root", "parquet/nanoaod-dy.parquet"].map((path) => open(realBytes(path))),
    );
    expect(root.notes[0]).toContain('"Events"');
    expect(await tableOf(parquet)).toEqual(await tableOf(root));
  });

  test("a flat Parquet file has the values that hyparquet's own reading gives", async () => {
    const bytes = realBytes("parquet/fair-higgsml.parquet");
    const rows = await parquetReadObjects({ file: bufferOf(bytes), compressors });
    const ours = await tableOf(await open(bytes));
    expect(Object.keys(ours)).toEqual(Object.keys(rows[0]));
    for (const name in ours) expect(ours[name], name).toEqual(rows.map((row) => row[name]));
  });

  test("nanoaod-dy is the same as a tree and as an RNTuple", async () => {
    const [tree, ntuple] = await Promise.all(
      ["root", "rntuple"].map((folder) => open(realBytes(`${folder}/nanoaod-dy.root`))),
    );
    const names = readableNames(tree);
    expect(names).toContain("Muon_pt");
    expect(await tableOf(ntuple, names)).toEqual(await tableOf(tree, names));
  });
});
