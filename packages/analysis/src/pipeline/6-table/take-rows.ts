import type { Column } from "@stransverse/formats";

function listRows({ offsets, values }: Extract<Column, { kind: "list" }>, rows: Int32Array): Column {
  const own = new Uint32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++)
    own[i + 1] = own[i] + (rows[i] < 0 ? 0 : offsets[rows[i] + 1] - offsets[rows[i]]);
  const taken = new Float64Array(own[rows.length]);
  for (let i = 0; i < rows.length; i++) {
    for (let k = own[i]; k < own[i + 1]; k++) taken[k] = values[offsets[rows[i]] + k - own[i]];
  }
  return { kind: "list", offsets: own, values: taken };
}

/** A new column of these rows. Row −1 is blank: NaN, no text, an empty list, or the integer 0. */
export function takeRows(column: Column, rows: Int32Array): Column {
  switch (column.kind) {
    case "number": {
      const values = new Float64Array(rows.length);
      for (let i = 0; i < rows.length; i++) values[i] = rows[i] < 0 ? NaN : column.values[rows[i]];
      return { kind: "number", values };
    }
    case "text":
      return { kind: "text", values: Array.from(rows, (row) => (row < 0 ? "" : column.values[row])) };
    case "int64": {
      const values =
        column.values instanceof BigInt64Array ? new BigInt64Array(rows.length) : new BigUint64Array(rows.length);
      for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) values[i] = column.values[rows[i]];
      return { kind: "int64", values };
    }
    case "list":
      return listRows(column, rows);
  }
}

export function emptyColumn(kind: Column["kind"]): Column {
  if (kind === "text") return { kind, values: [] };
  if (kind === "int64") return { kind, values: new BigInt64Array() };
  const values = new Float64Array();
  return kind === "list" ? { kind, values, offsets: new Uint32Array(1) } : { kind, values };
}
