import type { Chunk, Rows } from "./rows";

/**
 * Gives one number for each of the rows, and works on those rows only. Nobody may write to the result.
 * Formulas are put together once for a file, which is when they say what columns they need.
 */
export type Formula = (rows: Rows) => Float64Array;

/** Runs once for each list of rows, however many ask. */
export function perRows<T>(compute: (rows: Rows) => T): (rows: Rows) => T {
  return (rows) => {
    if (!rows.computed.has(compute)) rows.computed.set(compute, compute(rows));
    return rows.computed.get(compute) as T;
  };
}

export function perChunk<T>(compute: (chunk: Chunk) => T): (chunk: Chunk) => T {
  const once = perRows((events) => compute(events.chunk));
  return (chunk) => once(chunk.events);
}

/** Formulas for columns that are computed together. What was computed before a cut is not computed again after it. */
export function formulas<T>(compute: (rows: Rows) => T): (column: (result: T) => Float64Array) => Formula {
  const once = perRows(compute);
  const isKnown = (rows?: Rows): boolean =>
    rows !== undefined && (rows.computed.has(compute) || isKnown(rows.origin?.rows));
  return (column) => {
    const values: Formula = perRows((rows) =>
      rows.origin && !rows.computed.has(compute) && isKnown(rows.origin.rows)
        ? rows.gathered(values(rows.origin.rows), rows.origin.positions)
        : column(once(rows)),
    );
    return values;
  };
}

export function formula(compute: Formula): Formula {
  return formulas(compute)((values) => values);
}

export function constant(value: number): Formula {
  return perRows((rows) => rows.column().fill(value));
}

export type UnaryLoop = (x: Float64Array, out: Float64Array) => void;
export type BinaryLoop = (x: Float64Array, y: Float64Array, out: Float64Array) => void;

export function unary(loop: UnaryLoop, operand: Formula): Formula {
  return formula((rows) => {
    const out = rows.column();
    loop(operand(rows), out);
    return out;
  });
}

export function binary(loop: BinaryLoop, left: Formula, right: Formula): Formula {
  return formula((rows) => {
    const out = rows.column();
    loop(left(rows), right(rows), out);
    return out;
  });
}

/** Makes a thing once for each key, so that all its users share its results. */
export function shared<Key, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new Map<Key, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as T;
  };
}
