import { InputError } from "../input-error";
import { argumentNames } from "../text/format";
import type { ColumnInfo } from "../types";
import { type Field, kindOf, type ValueType } from "./dtype";
import type { ArrayHeader, ForwardReader } from "./header";

export interface StoredArray extends ArrayHeader {
  /** In an .npz file. */
  readonly name?: string;
  /** `lastByte` is the end of all that will be read. */
  open(lastByte: number): ForwardReader;
}

/** A stretch of an array's file that has one record for each event. */
export interface Records {
  readonly array: StoredArray;
  readonly start: number;
  readonly recordBytes: number;
}

export interface ArrayColumn extends ColumnInfo {
  readonly type?: ValueType;
  /** Where an event's value is, or each value of its list. */
  readonly places: readonly { readonly records: Records; readonly offset: number }[];
}

export interface ArrayTable {
  readonly length: number;
  readonly columns: readonly ArrayColumn[];
  readonly notes: readonly string[];
}

/** Padded lists of particles have a few hundred places. */
const MAX_LIST_LENGTH = 1024;
const PICKLED = "holds Python objects as a pickle, which is never read, since it can run code. Save arrays of numbers";

const hasFields = ({ fields }: StoredArray): boolean => fields[0]?.path.length !== 0;

/** One array with named fields, or with eight or ten columns, is the table. Any other array is named as it was saved. */
export function arrayTable(fileName: string, stored: readonly StoredArray[]): ArrayTable {
  const [first] = stored;
  if (stored.every(({ pickled }) => pickled)) throw new InputError(`${fileName} ${PICKLED}.`);
  const arrays = stored.length === 1 ? [withEventsInRows(first)] : stored;
  const usable = arrays.filter(({ pickled, shape, itemBytes }) => !pickled && shape.length > 0 && itemBytes > 0);
  const tables = usable.filter((array) =>
    hasFields(array) ? array.shape.length === 1 : array.shape.length === 2 && argumentNames(array.shape[1]),
  );
  if (new Set(tables.map(({ shape }) => shape[0])).size > 1) {
    const names = tables.map(({ name }) => name).join(", ");
    throw new InputError(`${fileName} holds tables of different lengths: ${names}. Save each in a file of its own.`);
  }
  if (tables.length === 0 && (stored.length === 1 || usable.length === 0)) {
    throw new InputError(
      `${fileName} holds an array of shape (${first.shape.join(", ")}) without names. Save named fields, or eight or ten numbers a row: mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, and then mInvis1, mInvis2.`,
    );
  }
  const length = tables[0]?.shape[0] ?? commonest(usable.map(({ shape }) => shape[0]));
  const table = tables.length === 1 ? tables[0] : undefined;
  const bare = table && !hasFields(table) ? argumentNames(table.shape[1]) : undefined;
  const columns = arrays.flatMap((array): ArrayColumn[] => {
    const name = array.name ?? "";
    if (array.pickled) return [unreadable(name, `it ${PICKLED}.`)];
    if (array.shape[0] !== length)
      return [unreadable(name, `its shape is (${array.shape.join(", ")}), but there are ${length} events.`)];
    if (array === table && bare) return argumentColumns(array, bare);
    return fieldColumns(array, array === table ? [] : [name]);
  });
  const lines = arrays[0] === first ? "columns" : "rows";
  return {
    length,
    columns,
    notes: bare ? [`${fileName}: there are no names, so the ${lines} are taken as ${bare.join(", ")}.`] : [],
  };
}

/** `np.array([mVis1, px1, ...])` has an event in each column. */
function withEventsInRows(array: StoredArray): StoredArray {
  const { shape, fortranOrder } = array;
  const isTurned = !hasFields(array) && shape.length === 2 && argumentNames(shape[0]) && !argumentNames(shape[1]);
  return isTurned ? { ...array, shape: shape.toReversed(), fortranOrder: !fortranOrder } : array;
}

/** Of equally common lengths, the greatest. */
function commonest(lengths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

function unreadable(name: string, reason: string): ArrayColumn {
  return { name, kind: "number", unreadable: reason, places: [] };
}

/** Where each item of an event's row is. */
function itemPlaces(array: StoredArray): ArrayColumn["places"] {
  const { start, itemBytes, fortranOrder, shape } = array;
  const [length, width = 1] = shape;
  const rows = { array, start, recordBytes: width * itemBytes };
  return Array.from({ length: Math.min(width, MAX_LIST_LENGTH) }, (_, k) =>
    fortranOrder
      ? { records: { array, start: start + k * length * itemBytes, recordBytes: itemBytes }, offset: 0 }
      : { records: rows, offset: k * itemBytes },
  );
}

function argumentColumns(array: StoredArray, names: readonly string[]): ArrayColumn[] {
  return itemPlaces(array).map((place, k) => column(names[k], array.fields[0], [], [place]));
}

function fieldColumns(array: StoredArray, prefix: readonly string[]): ArrayColumn[] {
  const places = itemPlaces(array);
  return array.fields.map((field) => column([...prefix, ...field.path].join("."), field, array.shape.slice(1), places));
}

function column(name: string, field: Field, itemShape: readonly number[], items: ArrayColumn["places"]): ArrayColumn {
  const { type } = field;
  const shape = [...itemShape, ...field.shape];
  const kind = kindOf(type);
  if (!kind) return unreadable(name, "its type is no real number, integer, boolean or text.");
  if (shape.length > (kind === "text" ? 0 : 1)) return unreadable(name, "it holds lists of lists or of texts.");
  if (shape[0] > MAX_LIST_LENGTH) return unreadable(name, `its lists are longer than the limit of ${MAX_LIST_LENGTH}.`);
  const places = items.flatMap(({ records, offset }) =>
    Array.from({ length: field.shape[0] ?? 1 }, (_, k) => ({
      records,
      offset: offset + field.offset + k * type.bytes,
    })),
  );
  return { name, kind: shape.length > 0 ? "list" : kind, type, places };
}
