import { ALL_SAMPLES, awkwardEvents, randomSource, sample, toColumns } from "@stransverse/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { PUBLISHED, sideMasses } from "../../test/definition";
import { MT2_METHODS, mt2Solve, mt2SolveBatch } from "../index";

const r = randomSource(54);
const mixed = [
  ...ALL_SAMPLES.flatMap((name) => sample(name, 150, 54)),
  ...awkwardEvents(800, 54, 3),
  PUBLISHED.with(3, NaN),
]
  .map((event) => ({ event, order: r.unit() }))
  .sort((a, b) => a.order - b.order)
  .map(({ event }) => event);
const solved = mt2SolveBatch(toColumns(mixed));

afterEach(() => vi.unstubAllGlobals());

test.each(ALL_SAMPLES)("on %s events the momenta reach MT2 as closely as their last digits allow", (name) => {
  const events = sample(name, 2000, 55);
  const { mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2 } = mt2SolveBatch(toColumns(events));
  const misses = events.filter((event, i) => {
    const [m1, ax, ay, m2, bx, by] = event;
    // Only a limit may reach MT2 = χ, or that of collinear massless visibles.
    if (Number.isNaN(pxInvis1[i]))
      return !(m1 === 0 && m2 === 0 && ax * by === ay * bx) && !(mt2[i] > 0 && event.slice(8).includes(mt2[i]));
    const unit = 2 ** Math.floor(Math.log2(Math.max(...event.map(Math.abs)) || 1));
    const [p, q] = [
      { px: pxInvis1[i] / unit, py: pyInvis1[i] / unit },
      { px: pxInvis2[i] / unit, py: pyInvis2[i] / unit },
    ];
    const scaled = event.map((x) => x / unit);
    const lastDigits = 1e-15 * (1 + Math.hypot(p.px, p.py));
    const addsUp = Math.hypot(p.px + q.px - scaled[6], p.py + q.py - scaled[7]) <= lastDigits;
    const miss = Math.abs(Math.max(...sideMasses(scaled, p, q)) - mt2[i] / unit);
    return !(addsUp && miss <= (2e-12 * mt2[i]) / unit + lastDigits);
  });
  expect(misses).toEqual([]);
});

test("each event gets the bits that `mt2Solve` gives it, whatever its neighbours", () => {
  const rows = mixed.map((_, i) => ({
    mt2: solved.mt2[i],
    method: MT2_METHODS[solved.method[i]],
    momenta: [solved.pxInvis1[i], solved.pyInvis1[i], solved.pxInvis2[i], solved.pyInvis2[i]],
  }));
  const singly = mixed.map((event) => {
    const { mt2, method, invisible1: p, invisible2: q } = mt2Solve(...event);
    return { mt2, method, momenta: p ? [p.px, p.py, q.px, q.py] : [NaN, NaN, NaN, NaN] };
  });
  expect(rows).toEqual(singly);
  expect(new Set(solved.method).size).toBe(MT2_METHODS.length);
});

test("the bits are the same without WebAssembly", async () => {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  expect((await import("../index")).mt2SolveBatch(toColumns(mixed))).toEqual(solved);
});

test("`out` is filled and returned, and may name only some results or be among the columns", () => {
  const out = { method: new Uint8Array(mixed.length) };
  expect(mt2SolveBatch(toColumns(mixed), { out })).toBe(out);
  expect(out).toEqual({ method: solved.method });
  const columns = toColumns(mixed);
  mt2SolveBatch(columns, { out: { mt2: columns.px1, pyInvis2: columns.pxMiss } });
  expect([columns.px1, columns.pxMiss]).toEqual([solved.mt2, solved.pyInvis2]);
});

test("an `out` of the wrong type is refused before anything is written", () => {
  const out = { mt2: Float64Array.of(7), method: new Float64Array(1) };
  expect(() => mt2SolveBatch(toColumns([PUBLISHED]), { out })).toThrow(/out.method must be a Uint8Array/);
  expect(out.mt2[0]).toBe(7);
});

test.each([2 ** -1060, 2 ** 1014])("an event scaled by %d, to the edge of the doubles, keeps its momenta", (scale) => {
  const { invisible1, method } = mt2Solve(...PUBLISHED.map((x) => x * scale));
  expect(method).toBe("general");
  expect(invisible1.px / scale).toBeCloseTo(mt2Solve(...PUBLISHED).invisible1.px, 2);
});
