// Writes the exports of a program's module. They run its passes over the columns block by block, two events to a vector.
import { CAPACITY, COLUMN_BYTES } from "../../src/layout";
import { type Program, type Task, columnsOf } from "../programs";
import { stateOf } from "../sources";

export function entryOf(program: Program, blockPairs: number): string {
  const state = stateOf(program);
  const attempts = new Set(Object.values(program.tasks).flatMap((task) => task.attempts));
  const columns = columnsOf(program);
  return `
import { ${[...attempts].join(", ")} } from "./${program.passes.replace(/\.ts$/, "")}";
import { ${state.name} } from "./${state.module}";

export const columns: usize = memory.data(${columns.length * COLUMN_BYTES}, 64);
${columns.map((name, k) => `const ${name}Column: usize = columns + ${k * COLUMN_BYTES};`).join("\n")}
const STATES: usize = memory.data(${blockPairs} * <i32>offsetof<${state.name}>(), 64);
const BLOCK: usize = memory.data(${4 * blockPairs}, 64);
const LEFT_OVER: usize = memory.data(${4 * (CAPACITY + 1)}, 64);

@inline function stateAt(index: i32): ${state.name} {
  return changetype<${state.name}>(STATES + index * <i32>offsetof<${state.name}>());
}
for (let i = 0; i < ${blockPairs}; i++) store<${state.name}>(BLOCK + 4 * i, stateAt(i));

@inline function pairsInBlock(first: i32, count: i32): i32 {
  return min(${blockPairs}, (count - first + 1) >> 1);
}

@inline function leftOver(index: i32): i32 {
  return load<i32>(LEFT_OVER + 4 * index);
}

// Keeps the listed events that exist and have no result yet. An odd one out shares its vector with itself.
function keepLeftOver(results: usize, listed: i32, count: i32): i32 {
  let left = 0;
  for (let i = 0; i < listed; i++) {
    const event = leftOver(i);
    store<i32>(LEFT_OVER + 4 * left, event);
    left += <i32>isNaN(load<f64>(results + 8 * event)) & <i32>(event < count);
  }
  if (left > 0) store<i32>(LEFT_OVER + 4 * left, leftOver(left - 1));
  return left;
}
${Object.entries(program.tasks)
  .map(([name, task]) => onColumns(name, task, blockPairs) + onOneEvent(name, task))
  .join("")}`;
}

function each(fields: readonly string[], spell: (field: string) => string): string {
  return fields.map(spell).join("\n");
}

function onColumns(name: string, { inputs, outputs, attempts }: Task, blockPairs: number): string {
  const inBlocks = (count: string, pass: string, place: string, load: string, store: string): string => `
  for (let first = 0; first < ${count}; first += ${2 * blockPairs}) {
    const pairs = pairsInBlock(first, ${count});
    for (let i = 0; i < pairs; i++) { const e = stateAt(i), ${place}; ${load} }
    ${pass}(BLOCK, pairs);
    for (let i = 0; i < pairs; i++) { const e = stateAt(i), ${place}; ${store} }
  }`;
  const neighbours = inBlocks(
    "count",
    attempts[0],
    "at = 8 * (first + 2 * i)",
    each(inputs, (field) => `e.${field} = v128.load(at, ${field}Column);`),
    each(outputs, (field) => `v128.store(at, e.${field}, ${field}Column);`) +
      // Lists both events of a pair if either has no result.
      `store<i32>(4 * left, at >> 3, LEFT_OVER); store<i32>(4 * left, (at >> 3) + 1, LEFT_OVER + 4);
      left += 2 * <i32>v128.any_true(f64x2.ne(e.${outputs[0]}, e.${outputs[0]}));`,
  );
  const keep = `left = keepLeftOver(${outputs[0]}Column, left, count);`;
  const gathered = (pass: string): string =>
    inBlocks(
      "left",
      pass,
      "a = 8 * leftOver(first + 2 * i), b = 8 * leftOver(first + 2 * i + 1)",
      each(
        inputs,
        (field) => `e.${field} = v128.load64_lane(b, v128.load64_zero(a, ${field}Column), 1, ${field}Column);`,
      ),
      each(
        outputs,
        (field) =>
          `v128.store64_lane(a, e.${field}, 0, ${field}Column); v128.store64_lane(b, e.${field}, 1, ${field}Column);`,
      ),
    );
  return `
export function ${name}(count: i32): i32 {
  let left = 0;
  ${neighbours}
  ${keep}
  ${each(attempts.slice(1), (pass) => `${gathered(pass)}\n${keep}`)}
  return left;
}`;
}

function onOneEvent(name: string, { inputs, outputs, attempts }: Task): string {
  const result = `f64x2.extract_lane(e.${outputs[0]}, 0)`;
  const load = each(inputs, (field) => `e.${field} = f64x2.splat(${field});`);
  return `
export function ${name}Event(${inputs.map((field) => `${field}: f64`).join(", ")}): f64 {
  const e = stateAt(0);
  ${load}
  ${attempts[0]}(BLOCK, 1);
  ${each(attempts.slice(1), (pass) => `if (isNaN(${result})) ${pass}(BLOCK, 1);`)}
  return ${result};
}`;
}
