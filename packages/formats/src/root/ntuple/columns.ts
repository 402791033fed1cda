import type { ColumnInfo } from "../../types";
import { memberColumnName } from "../vector-classes";
import { type Meaning, encodingOf } from "./encodings";
import type { Field, PageColumn, Schema } from "./schema";

// Only the shapes listed here are read. Any other field is listed as unreadable, never guessed at.

/** One sequence of elements, in each of the ways in which it is stored. */
export interface Sequence {
  readonly alternatives: readonly PageColumn[];
  readonly meaning: Meaning;
  readonly isDouble: boolean;
  /** How many elements each entry has. Absent within a collection, where that varies. */
  readonly perEntry?: number;
}

/** How a column's cells are made of sequences. */
export type Shape =
  | { readonly form: "number"; readonly values: Sequence }
  | { readonly form: "count"; readonly ends: Sequence }
  | { readonly form: "text"; readonly ends: Sequence; readonly letters: Sequence }
  | { readonly form: "list" | "optional"; readonly ends: Sequence; readonly item: Shape }
  | { readonly form: "array"; readonly length: number; readonly item: Shape };

export interface FieldColumn {
  readonly info: ColumnInfo;
  /** Absent exactly when the column is unreadable. */
  readonly shape?: Shape;
}

/** A column below some field, with its shape or else what it holds. */
interface Found {
  readonly name: string;
  readonly leaf: Field;
  readonly shape: Shape | string;
}

const OPTIONAL = /^std::(optional|unique_ptr)</;
/** ROOT's importer of trees keeps counted arrays in these, and shows each under its branch's name as well. */
const IMPORTED_COLLECTION = /^_collection\d+$/;
/** A name may have no dot, so ATLAS writes a colon where its trees have one. */
const ATLAS_COLON = /(?<=Aux(Dyn)?):/;
const BASE_CLASS = /^:_\d+$/;
/** Leaves room for a batch of at least one entry. */
export const MAX_VALUES = 2 ** 26;

/** Named as the branches of the same events in a tree are. */
export function fieldColumns({ fields }: Schema): FieldColumn[] {
  const projected = new Set(fields.map(({ sourceId }) => sourceId));
  return fields
    .filter(({ id, parentId }) => id === parentId)
    .flatMap((top) => {
      const found = columnsBelow(top, top.name.replace(ATLAS_COLON, ".").replace(/\.$/, ""), 1);
      return IMPORTED_COLLECTION.test(top.name) ? found.filter(({ leaf }) => !projected.has(leaf.id)) : found;
    })
    .map(({ name, shape }) =>
      typeof shape === "string"
        ? { info: { name, kind: "number", unreadable: `its field holds ${shape}, which is not supported.` } }
        : { info: { name, kind: kindOf(shape) }, shape },
    );
}

function kindOf(shape: Shape): ColumnInfo["kind"] {
  if (shape.form === "optional") return kindOf(shape.item);
  if (shape.form === "number") return shape.values.meaning.endsWith("int64") ? "int64" : "number";
  return shape.form === "count" ? "number" : shape.form === "text" ? "text" : "list";
}

function columnsBelow(field: Field, name: string, perEntry: number | undefined): Found[] {
  const { role, repeats, children, typeName } = field;
  if (repeats !== undefined) {
    const elements = perEntry === undefined ? undefined : perEntry * repeats;
    const items = columnsBelow({ ...field, repeats: undefined }, name, elements);
    return wrapped(items, (item) =>
      repeats > MAX_VALUES ? `arrays of ${repeats}` : (listObstacle(item) ?? { form: "array", length: repeats, item }),
    );
  }
  if (role === "record") return memberColumns(field, name, perEntry);
  if (role === "collection" && children.length === 1) {
    const ends = sequenceOf(field, 0, perEntry);
    return wrapped(columnsBelow(children[0], name, undefined), (item) => {
      if (ends?.meaning !== "offset") return "lists of an unknown kind";
      return OPTIONAL.test(typeName)
        ? { form: "optional", ends, item }
        : (listObstacle(item) ?? { form: "list", ends, item });
    });
  }
  if (role === "plain" && children.length === 1) return columnsBelow(children[0], name, perEntry);
  const shape = role === "plain" && children.length === 0 ? leafShape(field, perEntry) : undefined;
  return [{ name, leaf: field, shape: shape ?? `values of type ${typeName || "unknown"}` }];
}

/** Inherited members count as the record's own. Where two then share a name, their base class's is put in. */
function memberColumns({ children, typeName }: Field, name: string, perEntry: number | undefined): Found[] {
  const members = children.flatMap((child) => {
    const base = BASE_CLASS.test(child.name) ? child.typeName : undefined;
    const path = base === undefined ? memberColumnName(`${name}.${child.name}`, typeName) : name;
    return columnsBelow(child, path, perEntry).map((found) => ({ found, base }));
  });
  const uses = new Map<string, number>();
  for (const { found } of members) uses.set(found.name, (uses.get(found.name) ?? 0) + 1);
  return members.map(({ found, base }) =>
    base && uses.get(found.name) !== 1 ? { ...found, name: `${name}.${base}${found.name.slice(name.length)}` } : found,
  );
}

function wrapped(items: readonly Found[], wrap: (item: Shape) => Shape | string): Found[] {
  return items.map((found) => (typeof found.shape === "string" ? found : { ...found, shape: wrap(found.shape) }));
}

function listObstacle(item: Shape): string | undefined {
  const kind = kindOf(item);
  return kind === "list" ? "lists of lists" : kind === "text" ? "lists of text" : undefined;
}

function leafShape(field: Field, perEntry: number | undefined): Shape | string | undefined {
  if (perEntry === undefined && field.columns.some(({ firstElement }) => firstElement > 0)) {
    return "a member that was added to a collection while the file was being written";
  }
  const [first, second] = [sequenceOf(field, 0, perEntry), sequenceOf(field, 1, undefined)];
  const count = field.columns.filter(({ representation }) => representation === 0).length;
  if (!first) return "numbers in an unknown encoding";
  if (first.meaning !== "offset") return count === 1 ? { form: "number", values: first } : undefined;
  if (count === 2 && second?.meaning === "byte") return { form: "text", ends: first, letters: second };
  return count === 1 && field.typeName.includes("Cardinality<") ? { form: "count", ends: first } : undefined;
}

/** The field's first or second sequence. Undefined unless every way of storing it is known, and all mean the same. */
function sequenceOf({ columns, typeName }: Field, place: number, perEntry: number | undefined): Sequence | undefined {
  const ways = [...new Set(columns.map(({ representation }) => representation))];
  const alternatives = ways.map((way) => columns.filter(({ representation }) => representation === way)[place]);
  const [meaning, ...others] = new Set(alternatives.map((column) => column && encodingOf(column)?.meaning));
  return meaning && others.length === 0
    ? { alternatives, meaning, isDouble: typeName === "double", perEntry }
    : undefined;
}
