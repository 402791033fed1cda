import type { ColumnInfo } from "../types";

export type Heading = Pick<ColumnInfo, "name" | "unit">;

const KNOWN_UNIT = /^(?:[kMGT]?eV(?: ?\/ ?c(?:\^?2|²|\*\*2)?)?|m?rad|radians?|deg|degrees?|°)$/i;
/** `pt [GeV]`, `pt (GeV)`, `pt / GeV` and `pt in GeV`. */
const UNIT_FORMS = [/^([^[]+)\[([^\]]*)\]$/, /^([^(]+)\(([^)]*)\)$/, /^([^/]+)\/(.*)$/, /^(\S+) in (.*)$/];
/** What stands in a row of units under a column that has none. */
const NO_UNIT = /^(?:|-+|1)$/;

/** Splits a unit from a name. `Jet_pt[0]` and `pt (leading)` have none. */
export function heading(cell: string): Heading {
  const text = cell.replace(/\s+/g, " ");
  for (const form of UNIT_FORMS) {
    const [, name, rest] = form.exec(text) ?? [];
    if (name === undefined) continue;
    const unit = rest.trim();
    const setApart = text.endsWith("]") && name.endsWith(" ") && !/^\d+$/.test(unit);
    if (KNOWN_UNIT.test(unit) || setApart)
      return NO_UNIT.test(unit) ? { name: name.trim() } : { name: name.trim(), unit };
  }
  return { name: text };
}

/** Where blanks separate the cells, `pt [GeV]` has been split in two. */
export function rejoinUnits(cells: readonly string[]): string[] {
  const joined: string[] = [];
  for (const cell of cells) {
    if (joined.length > 0 && /^(?:\[.*\]|\(.*\))$/.test(cell)) joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
  }
  return joined;
}

/** The units of a row that holds nothing else, as some programs put under the names. */
export function unitsOfRow(cells: readonly string[]): (string | undefined)[] | undefined {
  const units = cells.map((cell) => cell.replace(/^[[(]|[\])]$/g, "").trim());
  const fits = (unit: string, i: number): boolean => KNOWN_UNIT.test(unit) || NO_UNIT.test(unit) || unit !== cells[i];
  if (!units.some((unit) => KNOWN_UNIT.test(unit)) || !units.every(fits)) return undefined;
  return units.map((unit) => (NO_UNIT.test(unit) ? undefined : unit));
}

/** A line of dashes under the names. */
export function isRule(cells: readonly string[]): boolean {
  return cells.every((cell) => /^[-=:+|_ ]*$/.test(cell));
}
