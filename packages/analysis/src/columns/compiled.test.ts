import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { fastMemory, loops } from "./compiled";
import * as written from "./loops/index";

const random = randomSource(5);
const whole = (below) => Math.floor(random.range(0, below));
const filled = (Type, length, value) => Type.from({ length }, value);
const numbers = (length) =>
  filled(Float64Array, length, () => random.pick([0, -0, 1, 1, NaN, Infinity, -Infinity, random.normal(), 1e-310]));
const indexes = (length, below) => filled(Int32Array, length, () => whole(below));
const ownersOf = (offsets) =>
  Int32Array.from([...offsets.subarray(1)].flatMap((end, event) => Array(end - offsets[event]).fill(event)));

/** Arguments for every loop, on `n` events. */
function argumentsFor(n) {
  let count = 0;
  const offsets = filled(Uint32Array, n + 1, (_, event) => (count += event && whole(4)));
  const [events, owners] = [indexes(n, n), ownersOf(offsets)];
  const kept = new Uint32Array(n + 1);
  written.offsetsOfEvents(offsets, events, kept);
  const columns = (names, arity) => names.map((name) => [name, filled(Array, arity, () => numbers(n))]);
  return {
    ...Object.fromEntries([
      ...columns(["add", "subtract", "multiply", "divide", "length", "both", "either"], 3),
      ...columns(["isLess", "isAtMost", "isEqual", "isUnequal"], 3),
      ...columns(["not", "absolute", "atLeastZero"], 2),
    ]),
    isNotBelow: [numbers(n), 0.5, numbers(n)],
    gather: [numbers(n), events, numbers(n)],
    gatherIndexes: [indexes(n, 99), events, indexes(n, 9)],
    scatter: [numbers(n), events, numbers(n)],
    positionsOfTrue: [numbers(n), indexes(n, 9)],
    firstOutside: [numbers(n), -Infinity, 1],
    countFromZero: [offsets.map((offset) => offset + 7 - whole(1.1))],
    countObjects: [offsets, events, numbers(n)],
    hasAtLeast: [offsets, events, 2, numbers(n)],
    positionsOfRank: [offsets, events, 1, indexes(n, 9)],
    offsetsOfTrue: [offsets, numbers(count), indexes(count + 1, 9), kept],
    offsetsOfEvents: [offsets, events, offsets],
    positionsOfEvents: [offsets, events, kept, ownersOf(kept), indexes(kept[n], 9)],
    findOwners: [offsets, new Int32Array(count + 1)],
    sumEach: [offsets, numbers(count), numbers(n)],
    addOffsets: [offsets, kept],
    placePart: [kept, 5, owners, indexes(n, count), indexes(count, 9)],
    sortEach: [owners, numbers(count).map((x) => x || 0), indexes(count, 99)],
    isOfPart: [events, 2, 6, numbers(n)],
    placesInPart: [indexes(n, 99), events, 3, indexes(n, 9)],
  };
}

const [GAP, UNTOUCHED] = [64, 0xa5];

/** Runs a loop on copies of its arguments that lie apart in one memory. Gives all that it could have changed. */
function outcome(loop, args, memory) {
  const bytes = new Uint8Array(memory, 0, 2 ** 13).fill(UNTOUCHED);
  const gaps = [];
  let at = 0;
  const placed = args.map((arg) => {
    if (typeof arg === "number") return arg;
    const copy = new arg.constructor(memory, at + GAP, arg.length);
    copy.set(arg);
    gaps.push(bytes.subarray(at, at + GAP), new Uint8Array(memory, copy.byteOffset + copy.byteLength, GAP));
    at += GAP + 8 * arg.length;
    return copy;
  });
  const result = loop(...placed);
  expect(gaps.every((gap) => gap.every((byte) => byte === UNTOUCHED))).toBe(true);
  return [result, ...placed.map((arg) => (typeof arg === "number" ? arg : [...arg]))];
}

test.each(Object.keys(written))("%s does the same compiled as written, and stays within its arrays", (name) => {
  expect(fastMemory()).toBeDefined();
  for (let n = 0; n < 40; n++) {
    const args = argumentsFor(n)[name];
    expect(outcome(loops[name], args, fastMemory())).toEqual(outcome(written[name], args, new ArrayBuffer(2 ** 13)));
  }
});
