import { mt2Exact } from "@stransverse/bisection";
import { ALL_SAMPLES, TYPICAL_SAMPLES, awkwardEvents, randomSource, referenceRows, sample } from "@stransverse/testkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createKernel } from "./index";

const simd = createKernel();
const scalar = createKernel({ backend: "scalar" });

function run(kernel, task, events, thresholds = []) {
  events.forEach((event, i) => event.forEach((value, k) => (kernel.inputs[k][i] = value)));
  kernel.thresholds.set(thresholds);
  const complete = kernel[task](events.length);
  const results = [...kernel.results.subarray(0, events.length)];
  expect(complete).toBe(!results.some(Number.isNaN));
  return results;
}

afterEach(() => vi.unstubAllGlobals());

describe("a result is right to 1e-12 or NaN", () => {
  const wrong = (events) =>
    run(simd, "solve", events).flatMap((value, i) => {
      const exact = mt2Exact(...events[i]);
      return Math.abs(value - exact) > 1e-12 * exact ? [{ event: events[i], value, exact }] : [];
    });

  test.each([0.5, 2, 5, 12, 40])("on awkward events that span %f decades either way", (decades) => {
    const events = awkwardEvents(1500, 7, decades);
    expect(wrong(events)).toEqual([]);
    expect(run(simd, "solve", events).filter(Number.isNaN).length).toBeLessThan(events.length / 3);
  });

  test("on events whose hump misleads", () => {
    expect(wrong(referenceRows("regressions").map((row) => row.event))).toEqual([]);
  });
});

test("parallel massless visibles give the exact value to 1e-14", () => {
  const r = randomSource(91);
  const events = awkwardEvents(1500, 91, 8).map(([, px, py, , , , pxMiss, pyMiss, chi1, chi2]) => {
    const ratio = 2 ** Math.round(r.range(-20, 20));
    return [0, px, py, 0, ratio * px, ratio * py, pxMiss, pyMiss, chi1, chi2];
  });
  const results = run(simd, "solve", events);
  const isRight = (value, exact) => Math.abs(value - exact) <= 1e-14 * exact;
  expect(events.filter((event, i) => !Number.isNaN(results[i]) && !isRight(results[i], mt2Exact(...event)))).toEqual(
    [],
  );
  // Only a missing momentum with a component below 2^-100 of the event is handed back.
  expect(results.filter(Number.isNaN).length).toBeLessThan(15);
});

test.each(TYPICAL_SAMPLES)("no %s event is handed back", (name) => {
  expect(run(simd, "solve", sample(name, 1500, 2)).filter(Number.isNaN)).toEqual([]);
});

test("both backends give the same bits, in columns and for single events", () => {
  expect([simd.backend, scalar.backend]).toEqual(["simd", "scalar"]);
  for (const events of [...ALL_SAMPLES.map((name) => sample(name, 301, 3)), awkwardEvents(1001, 3, 5)]) {
    const results = run(simd, "solve", events);
    expect(run(scalar, "solve", events)).toEqual(results);
    expect(events.map((event) => simd.solveEvent(...event))).toEqual(results);
    expect(events.map((event) => scalar.solveEvent(...event))).toEqual(results);

    const thresholds = results.map((value, i) => value * [0.5, 1 - 1e-9, 1, 1 + 1e-9, 2][i % 5]);
    expect(run(scalar, "exceeds", events, thresholds)).toEqual(run(simd, "exceeds", events, thresholds));
  }
});

test("a threshold away from MT2 is decided by the overlap test alone", () => {
  const events = TYPICAL_SAMPLES.flatMap((name) => sample(name, 200, 4));
  const expected = events.map((event) => Number(mt2Exact(...event) > 90));
  expect(run(simd, "exceeds", events, Array(events.length).fill(90))).toEqual(expected);
});

test("an event left in the buffer beyond the count is ignored", () => {
  const [event] = sample("bb", 1, 1);
  run(simd, "solve", [event, Array(10).fill(NaN)]);
  expect(run(simd, "solve", [event])[0]).toBeCloseTo(mt2Exact(...event), 9);
});

test.each([-1, 0.5, NaN, 1e6])("a count of %f is refused", (count) => {
  expect(() => simd.solve(count)).toThrow(/count must be a whole number/);
  expect(() => scalar.exceeds(count)).toThrow(/count must be a whole number/);
});

test("without WebAssembly the kernel runs as JavaScript", () => {
  vi.stubGlobal("WebAssembly", undefined);
  const kernel = createKernel();
  expect(kernel.backend).toBe("scalar");
  expect(kernel.solveEvent(100, 410, 20, 150, -210, -300, -200, 280, 100, 100)).toBeCloseTo(412.6276684582195, 9);
});
