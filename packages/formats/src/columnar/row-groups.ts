import type { Column, TableWriter, WriterOptions } from "../types";
import { rowCount } from "./cells";
import { GrowingColumn } from "./growing-column";

/** A format that stores a table as groups of rows between a header and a footer. */
export interface GroupEncoder {
  /** The columns are overwritten afterwards. */
  write(columns: readonly Column[]): void;
  end(): void;
  /** The bytes encoded since the last call, which later ones may overwrite. */
  drain(): Uint8Array;
}

/** A column as a schema declares it. */
export type StoredColumn = WriterOptions["columns"][number] & { readonly unsigned: boolean };

/** Readers work well with groups of this size, and a writer holds only one. */
const GROUP_ROWS = 65_536;
/** Ends a group early, at 32 MiB of doubles, where a table is very wide or its lists are long. */
const GROUP_VALUES = 2 ** 22;

/**
 * Gathers batches of any length into groups. The encoder starts with the first group, since only the
 * values tell whether a column of 64-bit integers is signed.
 */
export function groupWriter(options: WriterOptions, start: (schema: StoredColumn[]) => GroupEncoder): TableWriter {
  let schema: StoredColumn[] | undefined;
  let encoder: GroupEncoder | undefined;
  let waiting: GrowingColumn[] = [];
  let [rows, values] = [0, 0];

  function flush(): GroupEncoder {
    encoder ??= start(schema ?? schemaOf(options, []));
    if (rows > 0) encoder.write(waiting.map((column) => column.drain()));
    [rows, values] = [0, 0];
    return encoder;
  }

  function drain(): Uint8Array {
    const bytes = encoder?.drain() ?? new Uint8Array(0);
    return options.reuse ? bytes : bytes.slice();
  }

  return {
    write(columns) {
      const length = commonLength(options, columns);
      if (length === 0) return drain();
      if (!schema) waiting = columns.map((column) => new GrowingColumn(column));
      schema ??= schemaOf(options, columns);
      const batch = schema.map((stored, k) => withSign(columns[k], stored));
      for (let from = 0; from < length;) {
        const to = Math.min(length, from + GROUP_ROWS - rows);
        rows += to - from;
        values = batch.reduce((sum, column, k) => sum + waiting[k].append(column, from, to), 0);
        if (rows === GROUP_ROWS || values >= GROUP_VALUES) flush();
        from = to;
      }
      return drain();
    },
    end() {
      flush().end();
      return drain();
    },
  };
}

function schemaOf(options: WriterOptions, columns: readonly Column[]): StoredColumn[] {
  return options.columns.map((column, k) => ({ ...column, unsigned: columns[k]?.values instanceof BigUint64Array }));
}

function commonLength(options: WriterOptions, columns: readonly Column[]): number {
  const [expected, given] = [options.columns, columns].map((list) => list.map(({ kind }) => kind).join(", "));
  if (given !== expected) throw new TypeError(`Expected columns of kinds ${expected}, but got ${given}.`);
  const lengths = columns.map(rowCount);
  if (new Set(lengths).size > 1) throw new RangeError(`Columns must have one length, but have ${lengths.join(", ")}.`);
  return lengths[0] ?? 0;
}

/** Input files may differ in sign; a value that the schema cannot hold must not wrap around. */
function withSign(column: Column, { name, unsigned }: StoredColumn): Column {
  if (column.kind !== "int64" || column.values instanceof BigUint64Array === unsigned) return column;
  const values = unsigned ? new BigUint64Array(column.values) : new BigInt64Array(column.values);
  const row = values.findIndex((value, i) => value !== column.values[i]);
  if (row < 0) return { kind: "int64", values };
  throw new RangeError(
    `Column "${name}" began with ${unsigned ? "unsigned" : "signed"} 64-bit integers and cannot hold ` +
      `${column.values[row]}. Write CSV or JSON Lines instead.`,
  );
}
