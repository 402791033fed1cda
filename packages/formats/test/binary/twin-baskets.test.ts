import { randomSource, rootFile } from "@stransverse/testkit";
import { expect, onTestFinished, test, vi } from "vitest";
import { compiled } from "../../src/bytes/compiled";
import { inflate, inflateBeforeGuess } from "../../src/bytes/zlib";
import { InputError } from "../../src/index";
import { open, outcomeOf, tableOf } from "./reading";

vi.mock("../../src/bytes/compiled", { spy: true });
vi.mock("../../src/bytes/zlib", { spy: true });

const ENTRIES = 2 * 4099;
const random = randomSource(3);
const counts = Array.from({ length: ENTRIES }, () => random.pick([0, 1, 2, 3]));
const total = counts.reduce((sum, count) => sum + count);
const list = (Type = Float32Array, own = counts) => ({
  counts: own,
  values: Type.from({ length: total }, () => 100 * random.normal()),
});
const fileOf = (tree) => rootFile({ Events: tree }, { basketEntries: ENTRIES / 2 });

function rowsOf({ counts, values }) {
  let at = 0;
  return counts.map((count) => [...values.subarray(at, (at += count))]);
}

/** Checks the values, and gives how many baskets were expanded in all, and how many of those only in part. */
async function expansions(tree, options?) {
  const file = await open(fileOf(tree));
  vi.clearAllMocks();
  const table = await tableOf(file, Object.keys(tree), options);
  for (const name in tree) expect(table[name]).toEqual(rowsOf(tree[name]));
  const [whole, inPart] = [inflate, inflateBeforeGuess].map(({ mock }) => mock.calls.length);
  return [whole + inPart, inPart];
}

test.each([false, true])("only the first branch of a counter has its tables expanded (reuse: %s)", async (reuse) => {
  const tree = { Jet_pt: list(), Jet_qg: list(), Jet_eta: list(), Jet_btagDeepFlavB: list() };
  expect(await expansions(tree, { reuse })).toEqual([8, 6]);
});

test("branches of other counters or sizes are no twins", async () => {
  const tree = { Jet_pt: list(), Tau_pt: list(), Jet_id: list(Int16Array), Jet_mass: list(Float64Array) };
  expect(await expansions(tree)).toEqual([8, 0]);
});

test("a branch that disagrees with its twin keeps its own lists, and is guessed at once", async () => {
  const at = counts.findIndex((count, i) => count !== counts[i + 1]);
  const swapped = counts.with(at, counts[at + 1]).with(at + 1, counts[at]);
  expect(await expansions({ Jet_pt: list(), Jet_eta: list(Float32Array, swapped) })).toEqual([5, 1]);
});

test("damage to a twin's values is found", async () => {
  const bytes = fileOf({ Jet_pt: list(), Jet_eta: list() });
  const whole = await outcomeOf(bytes);
  const start = Buffer.from(bytes).indexOf("Jet_eta");
  for (let at = start + 300; at < start + 15_000; at += 997) {
    const outcome = await outcomeOf(bytes.with(at, bytes[at] ^ 4));
    expect(outcome).toBeInstanceOf(InputError);
    expect(outcome.message).toContain('"Jet_eta"');
  }
  expect(whole.Jet_eta).toHaveLength(ENTRIES);
});

test.each([255, 256, 257, 2048, 2049, 2050, 20_003])(
  "a basket of %i floats keeps each in its place",
  async (length) => {
    const x = Float32Array.from({ length }, () => random.pick([random.normal(), random.normal(), NaN, -0, 1e-42]));
    const file = await open(rootFile({ Events: { x } }, { basketEntries: length }));
    expect((await tableOf(file)).x).toEqual([...x]);
  },
);

test("without WebAssembly twins give the same values", async () => {
  const tree = { Jet_pt: list(), Jet_eta: list() };
  vi.mocked(compiled).mockReturnValue(null);
  onTestFinished(() => void vi.mocked(compiled).mockRestore());
  expect(await expansions(tree)).toEqual([4, 2]);
  expect(compiled).toHaveBeenCalled();
});
