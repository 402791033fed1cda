// What a user, or a layout, says a file's objects are.
import type { ColumnInfo } from "@stransverse/formats";
import type { FileColumns } from "../../columns/file-columns";
import { commaSeparated } from "../../expression/parse";
import { decimal } from "../../options/mass-list";
import { asKind } from "../../options/options";
import { SEE_COLUMNS, didYouMean, option } from "../../wording";
import type { Job } from "../job";
import { MISSING_NAME, type Role, type StoredObject, isComplete, roleOf } from "./stored-objects";

export interface Declaration {
  readonly name: string;
  /** As messages name it. */
  readonly label: string;
  /** `jets=ak4pfjets`, `leptons=Electron, Muon if tightId`: the objects that it joins. */
  readonly parts: readonly { readonly name: string; readonly condition?: string }[];
  /** `lep1=pt:a, phi:b`: the column of each of its properties. */
  readonly properties: readonly (readonly [property: string, column: string])[];
}

const PROPERTY = /^(\w+)\s*:\s*(.+)$/s;

export function parseDeclaration(text: string): Declaration {
  const label = option("object", [text]);
  const [, typed, source] = /^\s*([A-Za-z_]\w*)\s*=(.+)$/s.exec(text) ?? [];
  const items = source === undefined ? [""] : commaSeparated(source);
  const properties = items.map((item) => PROPERTY.exec(item)).flatMap((m) => (m ? [[m[1], m[2]] as const] : []));
  if (items.includes("") || (properties.length > 0 && properties.length < items.length)) {
    throw new Error(
      `Cannot read ${label}. Write jets=ak4pfjets to say what an object is, leptons=Electron,MuonTight to join ` +
        "several, or lep1=pt:COLUMN,phi:COLUMN to build one.",
    );
  }
  const parts = (properties.length > 0 ? [] : items).map((item) => {
    const [, name = item, condition] = /^(.+?)\s+if\s+(.+)$/s.exec(item) ?? [];
    return { name, condition };
  });
  return { name: asKind(typed.toLowerCase()) ?? typed, label, parts, properties };
}

/** A column whose unit a declaration gives. Unlike a header's, that says nothing of the other columns. */
export interface ColumnWithUnit extends ColumnInfo {
  readonly unitIsDeclared?: boolean;
}

function columnNamed(columns: FileColumns, text: string): ColumnWithUnit | undefined {
  const [, name, unit] = /^(.+?)\s*\[(\w+)\]$/.exec(text) ?? [];
  const bare = name === undefined ? undefined : columns.find(name);
  return columns.find(text) ?? (bare && { ...bare, unit, unitIsDeclared: true });
}

/** The object that a declaration builds from columns. */
export function buildObject({ file, columns }: Job, { name, label, properties }: Declaration): StoredObject {
  const roles: Partial<Record<Role, ColumnInfo>> = {};
  const all = new Map<string, ColumnInfo>();
  let mass: number | undefined;
  for (const [property, text] of properties) {
    const [role, column] = [roleOf(property), columnNamed(columns, text)];
    if (all.has(role ?? property)) throw new Error(`${label} gives ${property} twice.`);
    if (column) {
      all.set(role ?? property, column);
      if (role) roles[role] = column;
    } else if (role === "mass" && (decimal(text) ?? -1) >= 0) {
      mass = decimal(text);
    } else {
      const names = file.columns.map((known) => known.name);
      throw new Error(`${label}: ${file.name} has no column "${text}".${didYouMean(text, names)} ${SEE_COLUMNS}`);
    }
  }
  if (!isComplete(roles)) throw new Error(`${label}: an object needs pt and phi, or px and py.`);
  const shapes = new Set([...all.values()].map((column) => column.kind === "list"));
  if (shapes.size > 1) throw new Error(`${label} mixes lists with columns of one value an event.`);
  return {
    name,
    list: shapes.has(true),
    missing: MISSING_NAME.test(name),
    complete: true,
    roles,
    mass,
    column: (property) => all.get(property),
    nameFor: (property) => `${property}:COLUMN in its declaration`,
  };
}
