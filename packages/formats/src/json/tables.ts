// A whole table as one JSON object, in the ways that pandas' to_json and to_dict write it.
import { InputError } from "../input-error";
import { isObject, parseExactly } from "../jsonl/parse";
import { argumentNames } from "../text/format";

type JsonObject = Record<string, unknown>;

/** JavaScript would sort keys that are whole numbers, and so reorder the rows. They get this before them. */
const KEEPS_ORDER = "\u200b";
const isNumbered = (keys: readonly string[]): boolean =>
  keys.length > 0 && keys.every((key) => key.startsWith(KEEPS_ORDER));

export function parseInOrder(text: string): unknown {
  return parseExactly(text.replace(/"(-?\d+"\s*:)/g, `"${KEEPS_ORDER}$1`));
}

export function stringify(value: unknown): string {
  return JSON.stringify(value).replaceAll(`"${KEEPS_ORDER}`, '"');
}

const DIRECTIONS = [/(?<!d|delta_?)phi/i, /p_?x|met_?x/i];

/** One object has one azimuth or one px. An event has several, which tells its keys from those of an object. */
function areEventKeys(keys: readonly string[]): boolean {
  return DIRECTIONS.some((pattern) => keys.filter((key) => pattern.test(key)).length > 1);
}

/**
 * The events of such a table, as objects or as rows of bare numbers. Undefined for an object that is one event.
 * Only an object that `isAlone` in its file is taken for a table on the mere strength of its keys' names.
 */
export function tableRows(fileName: string, table: JsonObject, isAlone: boolean): Iterable<unknown> | undefined {
  const [keys, values] = [Object.keys(table), Object.values(table)];
  const { columns, data, schema } = table;
  if (Array.isArray(data) && Array.isArray(columns)) return named(fileName, columns, data);
  if (Array.isArray(data) && isObject(schema)) return data;
  if (values.length === 0) return undefined;
  if (values.every(isObject) && (isAlone || isNumbered(keys) || isNumbered(Object.keys(values[0])))) {
    return byLabels(fileName, keys, values);
  }
  if (!isAlone) return undefined;
  if (values.every(Array.isArray) && areEventKeys(keys) && values.every(({ length }) => length === values[0].length)) {
    return values[0].length > 1 ? zipped(keys, values[0].keys(), (k, row) => values[k][row]) : undefined;
  }
  const lists = keys.filter((key) => holdsEvents(table[key]));
  const others = leafNames(Object.fromEntries(Object.entries(table).filter(([key]) => !lists.includes(key))));
  if (others.some((key) => DIRECTIONS.some((pattern) => pattern.test(key)))) return undefined;
  if (lists.length < 2) return table[lists[0]] as unknown[] | undefined;
  throw new InputError(
    `${fileName} holds several lists of events: ${lists.join(", ")}. Save each in a file of its own.`,
  );
}

function holdsEvents(value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : undefined;
  if (Array.isArray(first)) return argumentNames(first.length) !== undefined;
  return isObject(first) && areEventKeys(leafNames(first));
}

/** The keys, and those of the objects directly within. */
function leafNames(event: JsonObject): string[] {
  return Object.entries(event).flatMap(([key, value]) => {
    const inner: unknown = Array.isArray(value) ? value[0] : value;
    return isObject(inner) ? Object.keys(inner) : key;
  });
}

/** The orients "columns", {column: {row: value}}, and "index", {row: {column: value}}. */
function byLabels(fileName: string, outer: string[], values: JsonObject[]): Iterable<unknown> | undefined {
  const inner = Object.keys(values[0]);
  const rowsAreInner =
    isNumbered(outer) && isNumbered(inner)
      ? argumentNames(outer.length) !== undefined
      : isNumbered(inner) || (areEventKeys(outer) && !isNumbered(outer));
  if (!rowsAreInner) {
    if (!isNumbered(outer) && !areEventKeys(leafNames(values[0]))) return undefined;
    return isNumbered(inner) ? values.map((row) => Object.values(row)) : values;
  }
  const odd = values.findIndex(
    (column) => Object.keys(column).length !== inner.length || !inner.every((row) => Object.hasOwn(column, row)),
  );
  if (odd < 0) return zipped(outer, inner, (k, row) => values[k][row]);
  throw new InputError(`${fileName} is a table by columns, but ${outer[odd]} has other rows than ${outer[0]}.`);
}

/** The orient "split". */
function named(fileName: string, columns: unknown[], rows: unknown[]): Iterable<unknown> {
  const odd = rows.findIndex((row) => !Array.isArray(row) || row.length !== columns.length);
  if (odd >= 0)
    throw new InputError(
      `${fileName}, entry ${odd}: the row does not have the ${columns.length} values that "columns" names.`,
    );
  if (columns.every((name) => typeof name === "number")) return rows;
  if (new Set(columns).size < columns.length)
    throw new InputError(`${fileName} has two columns of one name. Give each its own.`);
  return zipped(columns.map(String), rows as unknown[][], (k, row) => row[k]);
}

function* zipped<Row>(
  names: string[],
  rows: Iterable<Row>,
  cell: (column: number, row: Row) => unknown,
): Iterable<unknown> {
  const isBare = isNumbered(names);
  for (const row of rows) {
    yield isBare ? names.map((_, k) => cell(k, row)) : Object.fromEntries(names.map((name, k) => [name, cell(k, row)]));
  }
}
