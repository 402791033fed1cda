import { INPUT_NAMES, randomJets, randomSource, sample, toColumns, topDecays } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { FOUR_VECTOR, MOMENTUM, columnsOf } from "./columns";
import * as variables from "./index";

const { extraBatch, hemispheresBatch, leastMt2Batch, mtGenBatch, pairedMt2Batch, sumFourVectorsBatch } = variables;
const random = randomSource(13);
const COUNT = 700;
const tops = topDecays(COUNT, 2);
const [leptons, bjets] = ["leptons", "bjets"].map((kind) =>
  [0, 1].map((k) =>
    columnsOf(
      FOUR_VECTOR,
      tops.map((event) => event[kind][k]),
    ),
  ),
);
const miss = columnsOf(
  MOMENTUM,
  tops.map((event) => event.miss),
);
const inputs = toColumns(sample("bb", COUNT, 2));

// The lists begin after three objects that belong to no event.
const jets = tops.map((_, i) => randomJets(random, i % 8));
let end = 3;
const objects = {
  ...columnsOf(FOUR_VECTOR, [...randomJets(random, 3), ...jets.flat()]),
  offsets: Uint32Array.from([[], ...jets], (list) => (end += list.length)),
};
const mInvis1 = Float64Array.from(tops, () => random.range(0, 100));

function expectChoices({ mt2, inputs }, choices) {
  choices.forEach((choice, i) => {
    if (!choice) return expect(mt2[i]).toBeNaN();
    const { vis1: a, vis2: b, miss, mInvis1, mInvis2 } = choice;
    const ten = [a.mass, a.px, a.py, b.mass, b.px, b.py, miss.px, miss.py, mInvis1, mInvis2];
    expect(mt2[i]).toBe(choice.mt2);
    INPUT_NAMES.forEach((name, k) => expect(inputs[name][i]).toBeCloseTo(ten[k], 9));
  });
}

describe.each([{}, { massless: true }, { mInvis2: 30 }, { mInvis1 }])("with the options %#", (options) => {
  const ofEvent = (i) => ({ ...options, mInvis1: options.mInvis1?.[i], miss: tops[i].miss });

  test.each(["bb", "blbl", "blbl-mass", "amt2"])("%s on columns is as on objects", (pairing) => {
    const choices = variables.pairedMt2(
      pairing,
      tops.map((event, i) => ({ ...event, ...ofEvent(i) })),
    );
    expectChoices(pairedMt2Batch(pairing, { leptons, bjets, miss, ...options }), choices);
  });

  test("MTGen on columns is as on objects", () => {
    const choices = variables.mtGen(jets.map((objects, i) => ({ objects, ...ofEvent(i) })));
    expectChoices(mtGenBatch({ objects, miss, ...options }), choices);
  });
});

test("hemispheres on columns are as on objects", () => {
  const { vis1, vis2, sides } = hemispheresBatch(objects);
  const at = ({ px, py, pz }, i) => ({ px: px[i], py: py[i], pz: pz[i], mass: 0 });
  const nothing = { px: NaN, py: NaN, pz: NaN, mass: 0 };
  jets.forEach((list, i) => {
    const own = [...sides.subarray(objects.offsets[i], objects.offsets[i + 1])];
    expect({ vis1: at(vis1, i), vis2: at(vis2, i), sides: own }).toEqual(
      variables.hemispheres(list) ?? { vis1: nothing, vis2: nothing, sides: list.map(() => 0) },
    );
  });
});

const CALLS = {
  sum: (options) => sumFourVectorsBatch([...leptons, bjets[0]], options),
  least: (options) => leastMt2Batch([inputs, { ...inputs, px1: miss.px }], options),
  pairing: (options) => pairedMt2Batch("blbl", { leptons, bjets, miss }, options),
  hemispheres: (options) => hemispheresBatch(objects, options),
  mtGen: (options) => mtGenBatch({ objects, miss }, options),
  extra: (options) => extraBatch("theta_t2", inputs, options),
};
const mapColumns = (value, change) =>
  ArrayBuffer.isView(value)
    ? change(value)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapColumns(part, change)]));

describe.each(Object.keys(CALLS))("the `out` of %s", (name) => {
  const call = CALLS[name];

  test("is filled and returned, whatever it held", () => {
    const expected = call();
    const out = mapColumns(expected, (column) => column.map((_, i) => (i < 3 ? 0 : 7)));
    expect(call({ out })).toBe(out);
    expect(out).toEqual(expected);
  });

  test("is refused if it is too short, of the wrong type or misplaced", () => {
    expect(() => call({ out: mapColumns(call(), (c) => c.subarray(1)) })).toThrow(/^out\S* has 699 events, but .* 700/);
    expect(() => call({ out: mapColumns(call(), (c) => [...c]) })).toThrow(/must be of type Float64Array, not Array/);
    expect(() => call(call())).toThrow(/The options (must be an object|have an unknown key)/);
  });
});

test("an `out` that overlaps an input or itself is refused before anything is written", () => {
  const before = leptons[0].mass.slice();
  expect(() => sumFourVectorsBatch(leptons, { out: leptons[0] })).toThrow(/out.mass overlaps terms\[0\].mass/);
  expect(leptons[0].mass).toEqual(before);
  const out = CALLS.sum();
  expect(() => CALLS.sum({ out: { ...out, pz: out.px } })).toThrow(/out.pz overlaps out.px/);
});

const withOffsets = (...offsets) => ({ ...objects, offsets: Uint32Array.from(offsets) });

test.each([
  [() => sumFourVectorsBatch([]), /at least one/],
  [() => sumFourVectorsBatch([leptons[0], miss]), /terms\[1\].mass must be of type Float64Array, not Undefined/],
  [() => leastMt2Batch([]), /at least one/],
  [() => leastMt2Batch([{ ...inputs, chi: 5 }]), /unknown key "chi"/],
  [() => leastMt2Batch([inputs, { ...inputs, py2: [1, 2] }]), /candidates\[1\].py2 has 2 events/],
  [() => pairedMt2Batch("blbl", { leptons: [leptons[0]], bjets, miss }), /leptons\[1\].mass must be/],
  [() => pairedMt2Batch("bb", { leptons, bjets, miss, mInvis: 5 }), /unknown key "mInvis"/],
  [() => pairedMt2Batch("bb", { leptons, bjets, miss, mInvis1: "5" }), /mInvis1 must be .* not String/],
  [() => hemispheresBatch(withOffsets()), /offsets is empty/],
  [() => hemispheresBatch(withOffsets(0, 5, 4)), /offsets\[1\] is 5. Offsets must not fall/],
  [() => hemispheresBatch(withOffsets(0, 1e6)), /offsets\[1\] is 1000000/],
  [() => mtGenBatch({ objects: withOffsets(0, 2), miss }), /offsets has 1 events, but miss.px has 700/],
  [() => mtGenBatch({ objects: withOffsets(0, 21), miss: columnsOf(MOMENTUM, [tops[0].miss]) }), /event 0 has 21/],
  [() => extraBatch("toString", inputs), /Choose one of mct, mct2/],
  [() => extraBatch("mct", { ...inputs, px1: [...inputs.px1].with(3, null) }), /px1\[3\] must be .* not Null/],
])("bad columns are refused by name: %s", (call, message) => {
  expect(call).toThrow(message);
});

test("a batch of no events gives empty columns", () => {
  const none = (value) => mapColumns(value, (column) => column.subarray(0, 0));
  const top = { leptons: leptons.map(none), bjets: bjets.map(none), miss: none(miss) };
  const columns = [
    pairedMt2Batch("blbl", top).mt2,
    mtGenBatch({ objects: withOffsets(0), miss: top.miss }).mt2,
    hemispheresBatch(withOffsets(0)).vis1.px,
    extraBatch("meff", none(inputs)),
  ];
  expect(columns.map(({ length }) => length)).toEqual([0, 0, 0, 0]);
});
