// What MT2W, topness and the corrected MCTs share: named inputs, checked and handed to a task of the kernel.
import type { KernelTask } from "@stransverse/simd";
import { ColumnChecks, checkKeys, checkNumber } from "../checks";
import { FOUR_VECTOR, type FourVectorColumns, MOMENTUM, type MomentumColumns } from "../columns";

/** The task takes each particle's mass, px, py and pz, then the missing px and py, then the constants. */
export interface Relative {
  readonly particles: readonly string[];
  /** The particle that may be left out, and then counts as nothing. */
  readonly optional?: string;
  /** With their defaults. One without a default must be given. */
  readonly constants: Readonly<Record<string, number | undefined>>;
  readonly task: () => KernelTask;
}

/** The batch form of an event: columns in place of its objects, and a column or one number for each constant. */
export type ColumnsOf<Event> = {
  readonly [Key in keyof Event]: Key extends "miss"
    ? MomentumColumns
    : Event[Key] extends number | undefined
      ? Float64Array | number
      : FourVectorColumns;
};

export interface RelativeOptions {
  /** Receives the results in place of a new array. */
  readonly out?: Float64Array;
}

/** One input of the task: a value for each event, or one for all. */
export type Input = Float64Array | number;

/** Reads the value called `name + part`. The name comes in two parts so that it is joined only when it is needed. */
type Read<Value> = (value: unknown, name: string, part: string) => Value;

const PARTS: Record<string, string> = { mass: ".mass", px: ".px", py: ".py", pz: ".pz" };

/** The task's inputs in order. */
export function readRelative<Value>(relative: Relative, given: object, read: Read<Value>): (Value | number)[] {
  const fields = given as Record<string, Record<string, unknown> | undefined>;
  const inputs: (Value | number)[] = [];
  for (const name of relative.particles) {
    const isLeftOut = name === relative.optional && fields[name] === undefined;
    for (const key of FOUR_VECTOR) inputs.push(isLeftOut ? 0 : read(fields[name]?.[key], name, PARTS[key]));
  }
  for (const key of MOMENTUM) inputs.push(read(fields.miss?.[key], "miss", PARTS[key]));
  for (const name in relative.constants) {
    inputs.push(read(fields[name] === undefined ? relative.constants[name] : fields[name], name, ""));
  }
  return inputs;
}

export function keysOf(relative: Relative): string[] {
  return [...relative.particles, "miss", ...Object.keys(relative.constants)];
}

export function ofEvent(relative: Relative, event: object): number {
  checkKeys("inputs", event, keysOf(relative));
  return relative.task().runEvent(...readRelative(relative, event, checkNumber));
}

export function columnReader(checks: ColumnChecks): Read<Input> {
  return (values, name, part) => {
    checks.column(name + part, values, part === "" ? ["Float64Array", "Number"] : undefined);
    return values as Input;
  };
}

export function outputOf(checks: ColumnChecks, options: RelativeOptions): Float64Array {
  checkKeys("options", options, ["out"]);
  if (options.out === undefined) return new Float64Array(checks.length);
  checks.output("out", options.out);
  return options.out;
}

export function ofColumns(relative: Relative, columns: object, options: RelativeOptions): Float64Array {
  checkKeys("columns", columns, keysOf(relative));
  const checks = new ColumnChecks();
  const inputs = readRelative(relative, columns, columnReader(checks));
  const out = outputOf(checks, options);

  const task = relative.task();
  const [results] = task.outputs;
  for (let start = 0; start < out.length; start += results.length) {
    const count = Math.min(results.length, out.length - start);
    inputs.forEach((input, k) => {
      if (typeof input !== "number") task.inputs[k].set(input.subarray(start, start + count));
      else if (start === 0) task.inputs[k].fill(input, 0, count);
    });
    task.run(count);
    out.set(results.subarray(0, count), start);
  }
  return out;
}
