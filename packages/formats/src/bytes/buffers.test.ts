import { expect, test } from "vitest";
import { ReusedBuffers } from "./buffers";

test("memory serves again after a reset, up to its limit, and arrays never overlap", () => {
  const memory = new ReusedBuffers(100);
  const round = () => {
    memory.reset();
    return [40, 80, 40].map((length, k) => memory.take(Uint8Array, length).fill(k));
  };
  const [, [before], arrays] = [round(), round(), round()];
  expect(arrays.map(({ buffer }) => buffer === before.buffer)).toEqual([true, false, true]);
  expect(arrays.map((array) => [...new Set(array)])).toEqual([[0], [1], [2]]);
});
