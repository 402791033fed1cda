import { createHistogram, fillHistogram } from "@stransverse/histogram";
import { nanoEvents, rootFile } from "@stransverse/testkit";
import { FileProxy, openFile } from "jsroot/io";
import { describe, expect, test } from "vitest";
import { viewOf } from "../../src/bytes/ranges";
import { InputError, createWriter, histogramFromRoot, histogramToRoot, openEvents } from "../../src/index";
import { addMetadata, addObject, startFile, wholeFile } from "../../src/root/write/file";
import { th1dOf } from "../../src/root/write/histogram";
import { rootWriter } from "../../src/root/write/table";
import { jsrootFile, throughJsroot } from "./jsroot";
import { memory, mutations, open, realBytes, realData, tableOf } from "./reading";

const X = [{ name: "x", kind: "number" }] as const;
const numbers = (...values: number[]) => [{ kind: "number", values: Float64Array.from(values) }] as const;

async function tableFile(values: number[], name = "x") {
  const writer = await createWriter({ format: "root", columns: [{ name, kind: "number" }], metadata: { made: "χ" } });
  const bytes = Buffer.concat([writer.write(numbers(...values)), writer.end()]);
  bytes.set(writer.head());
  return bytes;
}

describe("tables", () => {
  test("are compressed, and jsroot finds their metadata", async () => {
    const bytes = await tableFile(new Array(10_000).fill(1.5));
    expect(bytes.length).toBeLessThan(8_000);
    const { fString } = await (await jsrootFile(bytes)).readObject("made");
    expect(Buffer.from(fString, "latin1").toString()).toBe("χ");
  });

  test("differ in their UUID when they differ in a value", async () => {
    const uuids = await Promise.all([1, 1, 2].map(async (x) => (await tableFile([0.5, x])).toString("hex", 47, 63)));
    expect(uuids.map((uuid) => uuid === uuids[0])).toEqual([true, true, false]);
  });

  test("keep a name in any alphabet, and refuse one that ROOT would misread", async () => {
    expect(await tableOf(await open(await tableFile([1], "Δφ a/b")))).toEqual({ "Δφ a/b": [1] });
    await expect(tableFile([1], "pt[0]")).rejects.toThrow('cannot be called "pt[0]"');
  });

  test("do not open without their head", async () => {
    const writer = await createWriter({ format: "root", columns: X });
    expect(() => writer.head()).toThrow("only after `end()`");
    await expect(open(Buffer.concat([writer.write(numbers(1)), writer.end()]))).rejects.toThrow("was not closed");
  });

  test.each([2_100_000_000, 3e9, 9e9])("can have baskets and their tree beyond byte %d", async (place) => {
    const records = startFile();
    const writer = rootWriter({ format: "root", columns: X }, records);
    const ramp = Array.from({ length: 70_000 }, (_, i) => i);
    const low = writer.write(numbers(...ramp));
    // A hole stands for the baskets in between.
    records.end = place;
    const high = writer.end();
    low.set(writer.head());
    const size = place + high.length;
    const slice = async (start, end) =>
      start < place ? low.slice(start, end) : high.slice(start - place, end - place);
    expect(await tableOf(await openEvents({ name: "large", size, slice, stream: memory(low).stream }))).toEqual({
      x: ramp,
    });

    const readBuffer = async (at, length) => viewOf(await slice(at, at + length));
    const proxy = Object.assign(new FileProxy(), { openFile: async () => true, getFileSize: () => size, readBuffer });
    const file = await openFile(proxy);
    expect([file.fUnits, file.fEND]).toEqual([8, size]);
    expect(await throughJsroot(file, "Events", ["x"])).toEqual([ramp]);
  });
});

describe("class descriptions", () => {
  const descriptionsIn = async (bytes) => (await jsrootFile(bytes)).fStreamerInfos.arr.filter((info) => info.fElements);

  test("have the checksums that ROOT computes from their members", async () => {
    const fold = (sum, numbers) => numbers.reduce((s, number) => (3 * s + number) % 2 ** 32, sum);
    const codes = (text) => [...Buffer.from(text)];
    const descriptions = await descriptionsIn(await tableFile([1]));
    for (const { fName, fCheckSum, fElements } of descriptions) {
      const parts = fElements.arr.flatMap(({ fName, fTypeName, fType, fMaxIndex, fCountName = "" }) => {
        if (fTypeName === "BASE") return [...codes(fName), fMaxIndex[1]];
        const isEnum = fType === 3 && fTypeName !== "int";
        return [...(isEnum ? [1] : []), ...codes(fName + fTypeName + fCountName)];
      });
      expect(fold(0, [...codes(fName), ...parts]), fName).toBe(fCheckSum);
    }
    expect(descriptions.map(({ fName }) => fName)).toEqual(expect.arrayContaining(["TTree", "TH1D"]));
  });

  test.skipIf(!realData)("are those of a file that ROOT wrote", async () => {
    const facts = ({ fCheckSum, fClassVersion, fElements }) => [
      [fCheckSum, fClassVersion],
      fElements.arr.map((e) => [e._typename, e.fName, e.fTypeName, e.fType, e.fSize, e.fBaseVersion, e.fMaxIndex[1]]),
    ];
    const theirs = await descriptionsIn(realBytes("root/nanoaod-dy.root"));
    const pairs = (await descriptionsIn(await tableFile([1])))
      .map((ours) => [ours, theirs.find(({ fName }) => fName === ours.fName)])
      .filter(([, other]) => other);
    for (const [ours, other] of pairs) expect(facts(ours), ours.fName).toEqual(facts(other));
    expect(pairs.length).toBeGreaterThan(10);
  });
});

describe("histograms", () => {
  function filled(binning, label = "mt2 [GeV]") {
    const histogram = createHistogram(binning, label);
    fillHistogram(histogram, [-1, 5, 5, 25, 99, NaN, 6], [7, 2, -3, 0.5, 4, 9, 1e-30]);
    return histogram;
  }
  const th1d = async (histogram, name = "mt2") =>
    (await jsrootFile(await histogramToRoot(histogram, { title: "Top pairs" }))).readObject(name);

  test("are a TH1D with weights and squared weights", async () => {
    const h = await th1d(filled({ bins: 3, min: 0, max: 30 }));
    expect(h).toMatchObject({ _typename: "TH1D", fTitle: "Top pairs", fEntries: 6, fTsumw: -0.5, fTsumwx: 7.5 });
    expect(h.fXaxis).toMatchObject({ fNbins: 3, fXmin: 0, fXmax: 30, fTitle: "mt2 [GeV]" });
    expect([[...h.fArray], [...h.fSumw2], [...h.fXaxis.fXbins]]).toEqual([
      [7, -1, 0, 0.5, 4],
      [49, 13, 0, 0.25, 16],
      [],
    ]);
  });

  test("keep uneven edges, and take a name from any label", async () => {
    const h = await th1d(filled({ edges: [0, 10, 50] }, "2 * mt2/ht"), "h2_mt2_ht");
    expect([...h.fXaxis.fXbins]).toEqual([0, 10, 50]);
  });

  test("come back without loss", async () => {
    const histogram = filled({ bins: 7, min: 0, max: 30 }, "χ");
    expect(histogram.bins[1].restW).toEqual([1e-30]);
    expect(await histogramFromRoot(memory(await histogramToRoot(histogram)))).toEqual(histogram);
  });

  test("come back right or not at all from a file that is cut or altered", async () => {
    const histogram = filled({ bins: 3, min: 0, max: 30 });
    const bytes = await histogramToRoot(histogram);
    const cut = Array.from({ length: 20 }, (_, k) => bytes.subarray(0, 8 + Math.floor((k * bytes.length) / 21)));
    let refused = 0;
    for (const damaged of [...cut, ...mutations(bytes, 150, 1)]) {
      const outcome = await histogramFromRoot(memory(damaged)).catch((error) => error);
      if (outcome instanceof InputError) refused++;
      else if (outcome) expect(outcome).toEqual(histogram);
    }
    expect(refused).toBeGreaterThan(100);
  });

  test("are not found in files of events", async () => {
    for (const bytes of [rootFile({ Events: nanoEvents(3, 1) }), Buffer.from("mt2\n1\n"), Buffer.alloc(0)]) {
      expect(await histogramFromRoot(memory(bytes))).toBeUndefined();
    }
  });

  test("are refused once another program has changed the TH1D", async () => {
    const histogram = filled({ bins: 3, min: 0, max: 30 });
    const { fString } = await (await jsrootFile(await histogramToRoot(histogram))).readObject("stransverse.histogram");
    fillHistogram(histogram, [15]);
    const bytes = wholeFile((records) => [
      addObject(records, th1dOf(histogram), { name: "mt2" }),
      ...addMetadata(records, { "stransverse.histogram": fString }),
    ]);
    await expect(histogramFromRoot(memory(bytes))).rejects.toThrow("was changed after it was written");
  });
});
