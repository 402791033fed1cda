import {
  ONE_LEPTON_SAMPLES,
  judgeRelative,
  oneLeptonSample,
  relativeRegressions,
  relativeInputs,
  toOneLeptonColumns,
} from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { mctCorrected, mctCorrectedBatch, mctPerpendicular, mctPerpendicularBatch } from "./mct";
import { mt2w, mt2wBatch } from "./mt2w";
import { modifiedTopness, modifiedTopnessBatch } from "./topness";

const events = ONE_LEPTON_SAMPLES.flatMap((sample) => oneLeptonSample(sample, 201, 1));

/** Copies of the inputs, each with one number replaced. */
function withEach(inputs, value) {
  return Object.entries(inputs).flatMap(([name, part]) =>
    typeof part === "number"
      ? [[name, { ...inputs, [name]: value }]]
      : Object.keys(part).map((key) => [`${name}.${key}`, { ...inputs, [name]: { ...part, [key]: value } }]),
  );
}

const scaled = (value, factor) =>
  typeof value === "number"
    ? value * factor
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, scaled(part, factor)]));

it.each(relativeRegressions())("$name is right on an event that the soak test found (%#)", ({ name, event }) => {
  const value = { mt2w, modifiedTopness, mctCorrected, mctPerpendicular }[name](relativeInputs(event)[name]);
  expect(judgeRelative(name, event, value).verdict).toBe("right");
});

describe.each([
  ["mt2w", mt2w, mt2wBatch],
  ["modifiedTopness", modifiedTopness, modifiedTopnessBatch],
  ["mctCorrected", mctCorrected, mctCorrectedBatch],
  ["mctPerpendicular", mctPerpendicular, mctPerpendicularBatch],
])("%s", (name, one, batch) => {
  const inputsOf = (event) => relativeInputs(event)[name];
  const inputs = inputsOf(events[300]);
  const columns = inputsOf(toOneLeptonColumns(events));

  it("gives the same bits in a batch, and fills `out`", () => {
    const out = new Float64Array(events.length);
    expect(batch(columns, { out })).toBe(out);
    expect([...out]).toEqual(events.map((event) => one(inputsOf(event))));
    expect(out.some(Number.isNaN)).toBe(false);
    expect(batch(inputsOf(toOneLeptonColumns([])))).toHaveLength(0);
  });

  it.each([NaN, Infinity, -Infinity])("gives NaN for any input of %s", (value) => {
    for (const [path, changed] of withEach(inputs, value)) expect(one(changed), path).toBeNaN();
  });

  it("takes negative masses as 0", () => {
    const values = (mass) => withEach(inputs, mass).flatMap(([path, x]) => (/mass|mW/.test(path) ? [one(x)] : []));
    expect(values(-3)).toEqual(values(0));
  });

  it("works in any unit", () => {
    const isLogarithm = name === "modifiedTopness";
    for (const event of events.slice(200, 300)) {
      const full = { ...inputsOf(event), ...(isLogarithm && { mTop: 172, widthW: 5, widthTop: 15 }) };
      for (const factor of [2 ** -700, 2 ** 700]) {
        expect(one(scaled(full, factor))).toBe(one(full) * (isLogarithm ? 1 : factor));
      }
    }
  });

  it("names an input that is not a number, or is unknown", () => {
    for (const [path, changed] of withEach(inputs, "1")) {
      expect(() => one(changed)).toThrow(new TypeError(`${path} must be of type Number, not String.`));
    }
    expect(() => one({ ...inputs, miss: undefined })).toThrow("miss.px must be");
    expect(() => one({ ...inputs, mw: 81 })).toThrow('unknown key "mw"');
    expect(() => one(5)).toThrow(TypeError);
  });

  it("refuses columns that do not fit, before it writes", () => {
    const out = new Float64Array(events.length);
    const miss = { ...columns.miss, py: new Float64Array(3) };
    expect(() => batch({ ...columns, miss }, { out })).toThrow("miss.py has 3 events");
    expect(() => batch(columns, { out: columns.miss.px })).toThrow("out overlaps miss.px");
    expect(() => batch(columns, { output: out })).toThrow('unknown key "output"');
    expect(out.every((value) => value === 0)).toBe(true);
  });
});
