import { check } from "../../bytes/ranges";
import type { Frame } from "./frames";

/** A field's part in the tree of fields, by its number. A plain field is a leaf, or wraps its one child. */
const ROLES = ["plain", "collection", "record", "variant", "streamer"] as const;
const FIELD_FLAGS = { repeated: 1, projected: 2 };
const COLUMN_FLAGS = { deferred: 1, ranged: 2 };

/** A sequence of numbers of one type, stored in pages. */
export interface PageColumn {
  /** Its place in each cluster's list of pages. */
  readonly id: number;
  readonly type: number;
  readonly bits: number;
  /** A field can be stored in several ways, of which each cluster uses one. */
  readonly representation: number;
  /** If it was added while the file was being written, the elements before this one are zero and not stored. */
  readonly firstElement: number;
  readonly range?: readonly [min: number, max: number];
}

export interface Field {
  readonly name: string;
  readonly typeName: string;
  readonly role?: (typeof ROLES)[number];
  /** The length of a fixed array. */
  readonly repeats?: number;
  /** Of a field that only shows another's columns under a new name, the number of that other. */
  readonly sourceId?: number;
  readonly id: number;
  readonly parentId: number;
  readonly children: Field[];
  readonly columns: PageColumn[];
}

export interface Schema {
  readonly fields: Field[];
  readonly columns: PageColumn[];
}

/** Adds the header's description of fields and columns, or the footer's of those that came later. */
export function extendSchema({ fields, columns }: Schema, frame: Frame): void {
  const fieldAt = (id: number): Field => {
    check(id < fields.length, `there is no field ${id}`);
    return fields[id];
  };
  const known = fields.length;
  frame.records((record) => fields.push(readField(record, fields.length)));
  for (const field of fields.slice(known))
    if (field.parentId !== field.id) fieldAt(field.parentId).children.push(field);
  frame.records((record) => {
    const [type, bits, field] = [record.uint16(), record.uint16(), fieldAt(record.uint32())];
    const [flags, representation] = [record.uint16(), record.uint16()];
    const firstElement = flags & COLUMN_FLAGS.deferred ? record.int64() : 0;
    const range = flags & COLUMN_FLAGS.ranged ? ([record.double(), record.double()] as const) : undefined;
    const column = { id: columns.length, type, bits, representation, firstElement, range };
    columns.push(column);
    field.columns.push(column);
  });
  frame.records((alias) => {
    const [columnId, field] = [alias.uint32(), fieldAt(alias.uint32())];
    check(columnId < columns.length, `there is no column ${columnId}`);
    field.columns.push(columns[columnId]);
  });
}

function readField(record: Frame, id: number): Field {
  // The versions of the field and of its type, which matter only to C++ classes.
  record.int64();
  const [parentId, role, flags] = [record.uint32(), ROLES[record.uint16()], record.uint16()];
  // After these come another name for the type, and a description.
  const [name, typeName] = [record.text(), record.text(), record.text(), record.text()];
  const repeats = flags & FIELD_FLAGS.repeated ? record.int64() : undefined;
  const sourceId = flags & FIELD_FLAGS.projected ? record.uint32() : undefined;
  check((repeats ?? 0) >= 0, `"${name}" has a negative length`);
  return { name, typeName, role, repeats, sourceId, id, parentId, children: [], columns: [] };
}
