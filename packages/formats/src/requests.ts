import { InputError } from "./input-error";
import type { ColumnInfo } from "./types";

/** Enough names to recognise a table by, and few enough to read. */
const NAMES_SHOWN = 12;

/** Stands for the place of a name that several columns have. */
const AMBIGUOUS = -1;

/** The place of the one readable column of each requested name. */
export function findColumns(
  fileName: string,
  columns: readonly ColumnInfo[],
  requests: readonly { readonly name: string }[],
): number[] {
  const places = new Map<string, number>();
  columns.forEach(({ name }, k) => places.set(name, places.has(name) ? AMBIGUOUS : k));
  return requests.map(({ name }) => {
    const place = places.get(name);
    if (place === undefined) {
      const shown = columns.slice(0, NAMES_SHOWN).map((column) => column.name);
      const more = columns.length > NAMES_SHOWN ? ` and ${columns.length - NAMES_SHOWN} more` : "";
      throw new InputError(`${fileName} has no column "${name}". It has ${shown.join(", ")}${more}.`);
    }
    if (place === AMBIGUOUS) {
      const count = columns.filter((column) => column.name === name).length;
      throw new InputError(`${fileName} has ${count} columns named "${name}". Give each its own name.`);
    }
    const { unreadable } = columns[place];
    if (unreadable) throw new InputError(`${fileName}: column "${name}" cannot be read: ${unreadable}`);
    return place;
  });
}
