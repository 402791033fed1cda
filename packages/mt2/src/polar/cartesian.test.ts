import { randomSource } from "@stransverse/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { exactCosAndSin, exactSinh, unitsInLastPlace } from "../../test/exact-functions";
import { cartesianBatch, mt2 } from "../index";

const r = randomSource(101);
const draw = (count, one) => Array.from({ length: count }, (_, i) => r.pick([1, -1]) * one(i));
const hair = () => 1 + r.pick([0, 1, -1]) * r.decades(-16, -2);

const ANGLES = {
  "within a turn": draw(6000, () => r.range(0, 2 * Math.PI)),
  "at every quarter turn of the vector path": draw(700, (i) => (i * Math.PI) / 2),
  "near eighths of a turn": draw(3000, () => ((Math.round(r.range(0, 1400)) * Math.PI) / 4) * hair()),
  "of any size": [...draw(600, () => r.decades(-320, 308)), ...draw(400, () => r.decades(0, 17))],
  // The last is the double that lies closest to a multiple of π/2.
  "at the edges": [0, Number.MIN_VALUE, 1024, 1024.0000000000002, -Number.MAX_VALUE, 6381956970095103 * 2 ** 797],
};

const ETAS = {
  "of a detector": draw(6000, () => r.range(0, 5)),
  "where the reduction changes": draw(3000, () => (Math.round(r.range(0, 6)) + 0.5) * Math.LN2 * hair()),
  "of any size": [...draw(600, () => r.decades(-320, 0)), ...draw(600, () => r.range(0, r.pick([45, 710])))],
  "at the edges": [0, Number.MIN_VALUE, 710.4758600739439],
};

afterEach(() => vi.unstubAllGlobals());

test.each(Object.keys(ANGLES))("cosine and sine are within one unit in the last place for angles %s", (kind) => {
  const { px, py } = cartesianBatch({ pt: 1, phi: ANGLES[kind] });
  const errors = ANGLES[kind].flatMap((phi, i) =>
    exactCosAndSin(phi).map((exact, k) => unitsInLastPlace([px, py][k][i], exact)),
  );
  expect(Math.max(...errors)).toBeLessThan(1);
});

test.each(Object.keys(ETAS))("sinh is within one unit in the last place for values of η %s", (kind) => {
  const { pz } = cartesianBatch({ pt: 1, phi: 0, eta: ETAS[kind] });
  expect(Math.max(...ETAS[kind].map((eta, i) => unitsInLastPlace(pz[i], exactSinh(eta))))).toBeLessThan(1);
});

test("what is not finite spoils its own components alone, and sinh overflows where it must", () => {
  const { px, py, pz } = cartesianBatch({
    pt: [2, 2, NaN, 2, 2, 2],
    phi: [NaN, Infinity, 0, 0, 0, 0],
    eta: [0, 0, 0, NaN, 710.475860073944, -1e300],
  });
  expect([...px]).toEqual([NaN, NaN, NaN, 2, 2, 2]);
  expect([...py]).toEqual([NaN, NaN, NaN, 0, 0, 0]);
  expect([...pz]).toEqual([0, 0, NaN, NaN, Infinity, -Infinity]);
});

test("the bits are the same without WebAssembly", async () => {
  const phi = Object.values(ANGLES).flat();
  const columns = {
    pt: phi.map(() => r.range(0, 500)),
    phi,
    eta: Object.values(ETAS).flat().concat(phi).slice(0, phi.length),
  };
  const expected = cartesianBatch(columns);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  expect((await import("../index")).cartesianBatch(columns)).toEqual(expected);
});

test("a named event is converted in the same way", () => {
  const [pt, phi] = [
    [50.5, 31.25, 77],
    [0.3, 5000, -2.9],
  ];
  const { px, py } = cartesianBatch({ pt, phi });
  const [vis1, vis2, miss] = pt.map((_, i) => ({ pt: pt[i], phi: phi[i] }));
  expect(mt2({ vis1, vis2, miss, mInvis1: 9 })).toBe(mt2(0, px[0], py[0], 0, px[1], py[1], px[2], py[2], 9));
});

test("`out` may be the columns themselves, or ask for pz alone", () => {
  const [pt, phi, eta] = [0, 1, 2].map(() => Float64Array.from(draw(4000, () => r.range(0, 3))));
  const expected = cartesianBatch({ pt, phi, eta });
  expect(cartesianBatch({ pt, phi, eta }, { out: { pz: new Float64Array(4000) } })).toEqual({ pz: expected.pz });
  expect(cartesianBatch({ pt, phi, eta }, { out: { px: eta, py: pt, pz: phi } })).toEqual(expected);
  expect(Object.keys(cartesianBatch({ pt, phi }))).toEqual(["px", "py"]);
});

const room = new Float64Array(2);

test.each([
  [{ pt: [1, 2] }, undefined, /phi must be .* but is missing/],
  [{ pt: [1, 2], phi: [1] }, undefined, /phi has 1 values, but pt has 2/],
  [{ pt: 1, phi: 1, rapidity: 1 }, undefined, /Unknown column "rapidity"/],
  [{ pt: [1, 2], phi: 1 }, { pz: room }, /eta must be .* but is missing/],
  [{ pt: [1, 2], phi: 1 }, room, /out must be an object \{ px, py \}/],
  [{ pt: [1, 2], phi: 1 }, { x: room }, /Unknown part of out "x"/],
  [{ pt: [1, 2], phi: 1 }, {}, /out needs at least one of px, py/],
  [{ pt: [1, 2], phi: 1 }, { px: room, py: room }, /out.py overlaps out.px/],
  [{ pt: [1, 2, 3], phi: 1 }, { px: room }, /out.px has room for 2 results/],
])("the columns %j with the `out` %j are refused", (columns, out, message) => {
  expect(() => cartesianBatch(columns, { out })).toThrow(message);
});
