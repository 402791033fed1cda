import { INPUT_NAMES, describe, isRecord, refuseUnknownKeys, requireNumber } from "./inputs";

/** One value for each event, or one number for all of them. */
export type Mt2Column = Float64Array | Float32Array | readonly number[] | number;

/** The inputs of many events. `mInvis1` defaults to 0, and `mInvis2` to `mInvis1`. */
export interface Mt2Columns {
  readonly mVis1: Mt2Column;
  readonly px1: Mt2Column;
  readonly py1: Mt2Column;
  readonly mVis2: Mt2Column;
  readonly px2: Mt2Column;
  readonly py2: Mt2Column;
  readonly pxMiss: Mt2Column;
  readonly pyMiss: Mt2Column;
  readonly mInvis1?: Mt2Column;
  readonly mInvis2?: Mt2Column;
}

export interface NamedColumn {
  readonly name: string;
  readonly values: Mt2Column;
}

/** The ten columns in the order of the arguments, checked and with the defaults filled in. */
export function readColumns(columns: Mt2Columns): NamedColumn[] {
  if (!isRecord(columns)) {
    throw new TypeError(`The columns must be an object { ${INPUT_NAMES.join(", ")} }, but are ${describe(columns)}.`);
  }
  refuseUnknownKeys(columns, INPUT_NAMES, "column");
  const { mInvis1 = 0, mInvis2 = mInvis1 } = columns;
  return INPUT_NAMES.map((name) =>
    readColumn(name, name === "mInvis1" ? mInvis1 : name === "mInvis2" ? mInvis2 : columns[name]),
  );
}

export function readColumn(name: string, values: unknown): NamedColumn {
  if (Array.isArray(values)) {
    // Checked before any result is written, so that a failed call leaves `out` as it was.
    for (let i = 0; i < values.length; i++)
      if (typeof values[i] !== "number") requireNumber(values[i], `${name}[${i}]`);
  } else if (
    typeof values !== "number" &&
    !isTypedArray(values, "Float64Array") &&
    !isTypedArray(values, "Float32Array")
  ) {
    throw new TypeError(
      `${name} must be a Float64Array, a Float32Array, an array or a number, but is ${describe(values)}.`,
    );
  }
  return { name, values: values as Mt2Column };
}

/** By tag, because `instanceof` fails on arrays from another realm, such as a frame or a notebook's sandbox. */
export function isTypedArray(value: unknown, type: string): boolean {
  return ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === type;
}

/** The number of events. Single numbers alone make one event. */
export function commonLength(columns: readonly NamedColumn[]): number {
  let first: { name: string; length: number } | undefined;
  for (const { name, values } of columns) {
    if (typeof values === "number") continue;
    first ??= { name, length: values.length };
    if (values.length !== first.length) {
      throw new RangeError(`${name} has ${values.length} values, but ${first.name} has ${first.length}.`);
    }
  }
  return first?.length ?? 1;
}

/** Copies `count` values from `start` on to the beginning of `target`. */
export function copyColumn(values: Mt2Column, start: number, count: number, target: Float64Array): void {
  if (typeof values === "number") {
    target.fill(values, 0, count);
  } else if (ArrayBuffer.isView(values)) {
    target.set(values.subarray(start, start + count));
  } else {
    for (let i = 0; i < count; i++) target[i] = values[start + i];
  }
}

/** Feeds the columns through a kernel's buffers, one for each, and has `compute` take each chunk from there. */
export function forEachChunk(
  columns: readonly NamedColumn[],
  buffers: readonly Float64Array[],
  compute: (start: number, count: number) => void,
): void {
  const length = commonLength(columns);
  for (let start = 0; start < length; start += buffers[0].length) {
    const count = Math.min(buffers[0].length, length - start);
    columns.forEach(({ values }, k) => copyColumn(values, start, count, buffers[k]));
    compute(start, count);
  }
}
