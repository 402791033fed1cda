import type { ColumnInfo } from "@stransverse/formats";
import { plain, respelt, withoutNominal } from "./names";

export type Role = "pt" | "phi" | "px" | "py" | "pz" | "eta" | "mass" | "energy";

/** Columns whose names differ in one word only: `lep_pt` and `lep_phi`, `Jet.PT` and `Jet.Phi`, `pt1` and `phi1`. */
export interface StoredObject {
  readonly name: string;
  /** Whether an event holds any number of them, rather than one. */
  readonly list: boolean;
  /** Whether its name is one of a missing momentum. */
  readonly missing: boolean;
  /** Whether its transverse momentum is known, as pt and phi or as px and py. */
  readonly complete: boolean;
  readonly roles: Readonly<Partial<Record<Role, ColumnInfo>>>;
  /** In GeV, for an object whose declaration gives it as a number. */
  readonly mass?: number;
  /** The column of any other of its properties, such as `charge`. */
  column(field: string): ColumnInfo | undefined;
  /** What that column would be called. */
  nameFor(field: string): string;
}

type Pattern = readonly [before: string, after: string];
/** The columns by the plain form of their names, each with its name as `respelt`. */
type Index = ReadonlyMap<string, readonly { readonly name: string; readonly column: ColumnInfo }[]>;

const WORDS: Readonly<Record<Role, readonly string[]>> = {
  pt: ["pt"],
  phi: ["phi"],
  px: ["px"],
  py: ["py"],
  pz: ["pz"],
  eta: ["eta"],
  mass: ["mass", "m"],
  energy: ["energy", "e"],
};
/** For other objects ET is not pT, and x and y are positions. The empty word finds `met` beside `met_phi`. */
const MISSING_WORDS: Readonly<Partial<Record<Role, readonly string[]>>> = {
  pt: ["pt", "met", "et", "mag", ""],
  phi: ["phi"],
  px: ["px", "mpx", "ex", "x"],
  py: ["py", "mpy", "ey", "y"],
};
export const MISSING_NAME = /MET|[Mm]et(?![a-z])|[Mm]iss|MISS/;
const LONE_MISSING = /^(met|e?tmiss|missinget)$/;

/** The role that a field's name stands for, in any letter case. */
export function roleOf(field: string): Role | undefined {
  return (Object.keys(WORDS) as Role[]).find((role) => WORDS[role].includes(field.toLowerCase()));
}

export function isComplete(roles: StoredObject["roles"]): boolean {
  return Boolean((roles.pt && roles.phi) || (roles.px && roles.py));
}

/** Every way to read the name as a momentum component with something before and after it. */
function patternsOf(name: string): Pattern[] {
  const words = [...name.matchAll(/p_?[txy]|(?<![a-z])p [txy](?![a-z])|phi/gi)];
  words.push(...name.matchAll(/(?<=(met|miss|missing|missing[_ ]?et)[_. ]?)(mp|e)?x$|^e?x(?=_?(met|miss))/gi));
  const patterns = words.map(({ index, 0: word }): Pattern => [name.slice(0, index), name.slice(index + word.length)]);
  return LONE_MISSING.test(plain(name)) ? [...patterns, [`${name}_`, ""]] : patterns;
}

function objectName([before, after]: Pattern): string {
  const [head, tail] = [before, after].map((part) => part.replace(/^[\s_.]+|[\s_.]+$/g, ""));
  if (head === "") return /^\d+$/.test(tail) ? `vis${tail}` : tail || "object";
  return tail === "" || /^\d/.test(after) ? head + tail : `${head}_${tail}`;
}

function finder(index: Index, [before, after]: Pattern): (word: string) => ColumnInfo | undefined {
  const candidates = (word: string): NonNullable<ReturnType<Index["get"]>> =>
    index.get(plain(before + word + after)) ?? [];
  // With both `Jet_pt` and `jet_pt` in a file, letter case tells two objects apart.
  const caseMatters = candidates("pt").length > 1 || candidates("px").length > 1;
  return (word) => {
    const exact = candidates(word).find(({ name }) => name.startsWith(before) && name.endsWith(after));
    return (exact ?? (caseMatters ? undefined : candidates(word)[0]))?.column;
  };
}

function assemble(index: Index, pattern: Pattern): StoredObject {
  const [before, after] = pattern;
  const name = objectName(pattern);
  const missing = MISSING_NAME.test(name);
  const find = finder(index, pattern);
  const roles: Partial<Record<Role, ColumnInfo>> = {};
  for (const [role, words] of Object.entries(missing ? MISSING_WORDS : WORDS)) {
    const found = words.map(find).find(Boolean);
    if (found) roles[role as Role] = found;
  }
  const named = (key: string): ColumnInfo | undefined => index.get(key)?.[0].column;
  // People do not keep to one order: b1m and eta_b1 may go with pTb1.
  for (const role of missing || !isComplete(roles) ? [] : (["mass", "eta"] as const)) {
    const keys = WORDS[role].flatMap((word) => [plain(name) + word, word + plain(name)]);
    const loose = keys.map(named).find(Boolean);
    if (loose && !roles[role] && !WORDS[role].some((word) => index.has(plain(before + word + after))))
      roles[role] = loose;
  }
  // The calculators' own names do not follow one pattern: mVis1 goes with px1, and mVisA with pxA.
  const side = /^(?:vis)?(\d+|[ab])$/.exec(plain(name))?.[1];
  const apiMass = side && (named(`mvis${side}`) ?? named(`massvis${side}`) ?? named(`vis${side}mass`));
  if (apiMass) roles.mass = apiMass;
  const list = (roles.px ?? roles.pt ?? roles.phi ?? roles.py)?.kind === "list";
  const sameShape = (column?: ColumnInfo): boolean => column !== undefined && (column.kind === "list") === list;
  for (const role of Object.keys(roles) as Role[]) if (!sameShape(roles[role])) delete roles[role];
  return {
    name,
    list,
    missing,
    complete: isComplete(roles),
    roles,
    // Beside a branch of four-vectors, `jetp4`, the other properties are named `jetbtag`.
    column: (field) =>
      [find(field), find(withoutNominal(field)), named(plain(name).replace(/p4$/, "") + plain(field))].find(sameShape),
    nameFor: (field) => before + field + after,
  };
}

/** Whether the component's name is a word of the column's name, unlike the "pt" in `nlepton`. */
function standsAsWord(object: StoredObject): boolean {
  return !/[a-z]#|#[a-z]/.test(object.nameFor("#"));
}

function indexOf(columns: readonly ColumnInfo[]): Index {
  const names = columns.map(({ name }) => respelt(name));
  const stored = new Set(names.map(plain));
  const index = new Map<string, { name: string; column: ColumnInfo }[]>();
  columns.forEach((column, i) => {
    // el_pt_NOSYS goes with el_phi; but beside Jet_pt, Jet_pt_nom is another quantity.
    const name = stored.has(plain(withoutNominal(names[i]))) ? names[i] : withoutNominal(names[i]);
    if (!index.get(plain(name))?.push({ name, column })) index.set(plain(name), [{ name, column }]);
  });
  return index;
}

/** The objects that the columns make up, in the file's order; the complete ones come first. */
export function findObjects(columns: readonly ColumnInfo[]): StoredObject[] {
  // uproot gives each list a counter, and nJet_pt with nJet_phi is no object.
  const counters = new Set(columns.flatMap(({ name, kind }) => (kind === "list" ? `n${name}` : [])));
  const index = indexOf(columns.filter(({ name, weightNames }) => !weightNames && !counters.has(name)));
  const objects: StoredObject[] = [];
  const taken = new Set<ColumnInfo>();
  const found = [...index.values()]
    .flat()
    .flatMap(({ name }) => patternsOf(name).map((pattern) => assemble(index, pattern)));
  const partial = found.filter((o) => !o.complete && standsAsWord(o));
  for (const object of [...found.filter((o) => o.complete), ...partial]) {
    const own = Object.values(object.roles);
    if (own.length === 0 || own.some((column) => taken.has(column))) continue;
    own.forEach((column) => taken.add(column));
    objects.push(object);
  }
  return objects;
}

/** The object that a user's word names: in any letter case, without `_p4`, or by its pT column. */
export function findObject(objects: readonly StoredObject[], name: string): StoredObject | undefined {
  const wanted = plain(respelt(name));
  return (
    objects.find((object) => object.name === name) ??
    objects.find((object) => plain(object.name) === wanted) ??
    objects.find((object) => [`${wanted}p4`, `p4${wanted}`, `vis${wanted}`].includes(plain(object.name))) ??
    objects.find((object) => object.roles.pt?.name === name) ??
    objects.find((object) => plain(object.name) === plain(withoutNominal(name)))
  );
}
