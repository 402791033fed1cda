import { mt2 } from "@stransverse/mt2";
import { INPUT_NAMES, sample, toColumns } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { leastMt2Batch } from "./index";

const inputsAt = ({ inputs }, i) => INPUT_NAMES.map((name) => inputs[name][i]);

test("each event gets its least MT2 and that candidate's inputs", () => {
  const lists = [1, 2, 3].map((seed) => sample("uniform", 500, seed));
  const candidates = lists.map(toColumns);
  // The last shares a column with the first, which must not leave the second's value in place.
  candidates[2] = { ...candidates[2], px1: candidates[0].px1 };
  lists[2] = lists[2].map((event, i) => event.with(1, lists[0][i][1]));
  const choices = leastMt2Batch(candidates);
  for (let i = 0; i < 500; i++) {
    const [best] = lists.map((list) => list[i]).sort((a, b) => mt2(...a) - mt2(...b));
    expect([choices.mt2[i], inputsAt(choices, i)]).toEqual([mt2(...best), best]);
  }
});

const SINGLE = { mVis1: 100, px1: 10, py1: 0, mVis2: 5, px2: 0, py2: 10, pxMiss: 5, pyMiss: 5, mInvis1: 20 };

test("the first wins a tie, and columns may be of any kind that mt2Batch takes", () => {
  const choices = leastMt2Batch([SINGLE, { ...SINGLE, mVis1: [100, 90], px2: Float32Array.of(1, 2) }]);
  expect([...choices.mt2]).toEqual([120, 110]);
  expect([0, 1].map((i) => inputsAt(choices, i))).toEqual([
    [100, 10, 0, 5, 0, 10, 5, 5, 20, 20],
    [90, 10, 0, 5, 2, 10, 5, 5, 20, 20],
  ]);
});

test("a NaN in any candidate gives NaN", () => {
  const candidates = [0, 1, 2].map((k) => ({ ...SINGLE, px1: [10, 10, 10, 10].with(k, NaN) }));
  expect([...leastMt2Batch(candidates).mt2]).toEqual([NaN, NaN, NaN, 120]);
});
