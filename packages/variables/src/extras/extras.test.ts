import { effectiveMass, geometricEffectiveMass, geometricHt, ht, rhoT2, thetaT2 } from "@stransverse/analytic";
import { contransverseMass, deltaPhi } from "@stransverse/lorentz";
import { mct2, mt2Perpendicular } from "@stransverse/mt2";
import { ALL_SAMPLES, awkwardEvents, randomSource, sample, toColumns } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { extraBatch } from "../index";

const vectors = (e) => [0, 3, 5].map((k) => ({ mass: e[k], px: e[k + 1], py: e[k + 2] }));
const ptOf = (e, k) => Math.hypot(e[k], e[k + 1]);
const sidePts = (e) => [ptOf(e, 1), ptOf(e, 4)];
const angle = (e, i, j) => Math.abs(deltaPhi(vectors(e)[i], vectors(e)[j]));

const SUMS = {
  ht: (e, pts = sidePts(e)) => ht(pts),
  ht_geom: (e, pts = sidePts(e)) => geometricHt(pts),
  meff: (e, pts = sidePts(e)) => effectiveMass(pts, ptOf(e, 6)),
  meff_geom: (e, pts = sidePts(e)) => geometricEffectiveMass(pts, ptOf(e, 6)),
  meff_geom2: (e, pts = sidePts(e)) => geometricEffectiveMass(pts, ptOf(e, 6), { invisibles: 2 }),
};
const ON_ONE_EVENT = {
  ...SUMS,
  mct: (e) => contransverseMass(vectors(e)[0], vectors(e)[1]),
  mct2: (e) => mct2(...e),
  mt2_perp: (e) => mt2Perpendicular(...e),
  rho_t2: (e) => rhoT2(...e),
  theta_t2: (e) => thetaT2(...e),
  dphi: (e) => angle(e, 0, 1),
  dphi_miss: (e) => Math.min(angle(e, 0, 2), angle(e, 1, 2)),
};

const plain = sample("uniform", 40, 5);
const events = [
  ...ALL_SAMPLES.flatMap((name) => sample(name, 60, 5)),
  ...awkwardEvents(1500, 5, 3),
  ...[-1000, -300, -90, 90, 300, 1000].flatMap((power) => plain.map((e) => e.map((x) => x * 2 ** power))),
  ...[NaN, Infinity, -Infinity].flatMap((bad) => plain.map((e, i) => e.with(i % 10, bad))),
  ...[1, 4, 6].map((k) => plain[0].with(k, 0).with(k + 1, 0)),
];

function disagreements(values, expected) {
  const agree = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 1e-12 * b;
  return expected.flatMap((value, i) => (agree(values[i], value) ? [] : [[i, values[i], value]]));
}

test.each(Object.keys(ON_ONE_EVENT))("%s equals the function on one event, however awkward or bad", (name) => {
  const expected = events.map((event) => ON_ONE_EVENT[name](event));
  expect(disagreements(extraBatch(name, toColumns(events)), expected)).toEqual([]);
});

test.each(Object.keys(SUMS))("%s takes the pT of any number of objects", (name) => {
  const random = randomSource(12);
  const pt = () => (random.unit() < 0.1 ? random.pick([0, 1e-300, 1e300, NaN, Infinity]) : random.range(20, 500));
  const lists = events.map((_, i) => Array.from({ length: i % 9 }, pt));
  let end = 0;
  const offsets = Uint32Array.from([[], ...lists], (list) => (end += list.length));
  const values = extraBatch(name, toColumns(events), { pts: { values: Float64Array.from(lists.flat()), offsets } });
  expect(
    disagreements(
      values,
      events.map((event, i) => SUMS[name](event, lists[i])),
    ),
  ).toEqual([]);
});

test.each(Object.keys(SUMS))("%s refuses a negative pT, even two whose product is positive", (name) => {
  const pts = { values: Float64Array.of(-2, -3, 50), offsets: Uint32Array.of(0, 3) };
  expect(() => extraBatch(name, toColumns(plain.slice(0, 1)), { pts })).toThrow(/is -2. Give the magnitude/);
});

test("single numbers serve for every event of a long batch", () => {
  const long = sample("uniform", 4000, 6).map((event) => event.with(2, 7).with(7, -30));
  for (const [name, onOneEvent] of Object.entries(ON_ONE_EVENT)) {
    const values = extraBatch(name, { ...toColumns(long), py1: 7, pyMiss: -30 });
    expect(
      disagreements(
        values.subarray(-20),
        long.slice(-20).map((event) => onOneEvent(event)),
      ),
    ).toEqual([]);
  }
});
