import { ONE_LEPTON_SAMPLES, oneLeptonSample } from "@stransverse/testkit";
import { expect, it } from "vitest";
import { createMctProgram, createMt2wProgram, createTopnessProgram } from "../src";

const parts = (...vectors) => vectors.flatMap((v) => ("mass" in v ? [v.mass, v.px, v.py, v.pz] : [v.px, v.py]));
const events = ONE_LEPTON_SAMPLES.flatMap((sample) => oneLeptonSample(sample, 167, 1));

it.each([
  ["MT2W", (options) => createMt2wProgram(options).solve, (e) => [...parts(e.lepton, e.b1, e.b2, e.miss), e.mW]],
  [
    "topness",
    (options) => createTopnessProgram(options).solve,
    (e) => [...parts(e.lepton, e.b2, e.miss), e.mW, 172, 5, 15],
  ],
  [
    "corrected MCT",
    (options) => createMctProgram(options).corrected,
    (e) => [...parts(e.b1, e.b2, e.lepton, e.miss), 13e3],
  ],
  ["MCT⊥", (options) => createMctProgram(options).perpendicular, (e) => parts(e.b1, e.b2, e.lepton, e.miss)],
])("gives the same bits of %s in WebAssembly and in JavaScript", (_, create, inputsOf) => {
  const [vector, scalar] = [create({}), create({ backend: "scalar" })];
  events.forEach((event, i) => inputsOf(event).forEach((value, k) => (vector.inputs[k][i] = value)));
  expect(vector.run(events.length)).toBe(true);
  expect([...vector.outputs[0].subarray(0, events.length)]).toEqual(events.map((e) => scalar.runEvent(...inputsOf(e))));
});
