/** Transverse momenta, one for each event. */
export interface MomentumColumns {
  readonly px: Float64Array;
  readonly py: Float64Array;
}

/** Four-vectors, one for each event. */
export interface FourVectorColumns extends MomentumColumns {
  readonly mass: Float64Array;
  readonly pz: Float64Array;
}

/** A list of four-vectors for each event: event i has those from `offsets[i]` up to `offsets[i + 1]`. */
export interface FourVectorLists extends FourVectorColumns {
  readonly offsets: Uint32Array;
}

export const MOMENTUM = ["px", "py"] as const;
export const FOUR_VECTOR = ["mass", "px", "py", "pz"] as const;

/** Longer working columns are not kept, so that one huge call does not hold its memory for good. */
const LONGEST_KEPT = 2 ** 17;

/** An object with a value for each key. */
export function record<Key extends string, Value>(
  keys: readonly Key[],
  value: (key: Key) => Value,
): Record<Key, Value> {
  const values = {} as Record<Key, Value>;
  for (const key of keys) values[key] = value(key);
  return values;
}

/** The fields of objects, as columns. */
export function columnsOf<Key extends string>(
  keys: readonly Key[],
  objects: readonly Readonly<Record<Key, number>>[],
): Record<Key, Float64Array> {
  return record(keys, (key) => {
    const column = new Float64Array(objects.length);
    for (let i = 0; i < objects.length; i++) column[i] = objects[i][key];
    return column;
  });
}

/** Working space that serves call after call. Each use may overwrite the one before. */
export function workingColumn<Column extends Float64Array | Uint32Array | Uint8Array>(
  type: new (length: number) => Column,
): (length: number) => Column {
  let kept = new type(0);
  return (length) => {
    if (length > LONGEST_KEPT) return new type(length);
    if (kept.length < length) kept = new type(2 * length);
    return kept.subarray(0, length) as Column;
  };
}

export function workingColumns<Key extends string>(
  keys: readonly Key[],
): (length: number) => Record<Key, Float64Array> {
  const columns = record(keys, () => workingColumn<Float64Array>(Float64Array));
  return (length) => record(keys, (key) => columns[key](length));
}
