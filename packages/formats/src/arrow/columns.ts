import type { DataType, Field } from "@uwdata/flechette";
import { Precision, Type } from "@uwdata/flechette/src/constants.js";
import type { ColumnInfo } from "../types";

export interface FieldColumn {
  readonly info: ColumnInfo;
  /** Which child to enter at each level, from the schema's fields down. */
  readonly path: readonly number[];
}

const LISTS: readonly number[] = [Type.List, Type.LargeList, Type.FixedSizeList];
const TEXTS: readonly number[] = [Type.Utf8, Type.LargeUtf8, Type.Utf8View];

export function childrenOf(type: DataType): readonly Field[] {
  return "children" in type ? type.children : [];
}

export function fieldColumns(fields: readonly Field[]): FieldColumn[] {
  return fields.flatMap((field, k) => columnsUnder(field.type, [field.name], [k], 0));
}

function columnsUnder(type: DataType, names: string[], path: number[], listDepth: number): FieldColumn[] {
  if (type.typeId === Type.Struct) {
    return type.children.flatMap((child, k) =>
      columnsUnder(child.type, [...names, child.name], [...path, k], listDepth),
    );
  }
  if (LISTS.includes(type.typeId)) return columnsUnder(childrenOf(type)[0].type, names, [...path, 0], listDepth + 1);
  const kind = valueKind(type);
  const unsupported = unsupportedContent(type, kind, listDepth);
  const info: ColumnInfo = {
    name: names.filter(Boolean).join("."),
    kind: listDepth > 0 ? "list" : (kind ?? "number"),
    ...(unsupported && { unreadable: `it holds ${unsupported}, which is not supported.` }),
  };
  return [{ info, path }];
}

function valueKind(type: DataType): ColumnInfo["kind"] | undefined {
  if (type.typeId === Type.Dictionary) return valueKind(type.dictionary);
  if (type.typeId === Type.Int) return type.bitWidth === 64 ? "int64" : "number";
  if (type.typeId === Type.Float) return type.precision === Precision.HALF ? undefined : "number";
  if (type.typeId === Type.Bool || type.typeId === Type.Null) return "number";
  return TEXTS.includes(type.typeId) ? "text" : undefined;
}

function unsupportedContent(type: DataType, kind: string | undefined, listDepth: number): string | undefined {
  if (listDepth > 1) return "lists of lists";
  if (listDepth > 0 && kind === "text") return "lists of text";
  if (kind) return undefined;
  if (type.typeId === Type.Float) return "16-bit floats";
  return `values of type ${Object.entries(Type).find(([, id]) => id === type.typeId)?.[0]}`;
}
