// A stored object's columns as a collection: in GeV and radians, and without the objects that are not there.
import type { ColumnInfo } from "@stransverse/formats";
import { atLeastZero } from "../../columns/arithmetic";
import { type Formula, constant, formula, perChunk, shared } from "../../columns/formula";
import { allWithin } from "../../columns/ranges";
import { type Chunk, Rows } from "../../columns/rows";
import { SEE_COLUMNS, didYouMean, option } from "../../wording";
import { incompleteObject, lackingEta } from "../1-layout/lacking";
import type { StoredObject } from "../1-layout/stored-objects";
import { type Job, Refusal } from "../job";
import { type Collection, type Lists, filtered, ownersOf } from "./collection";
import { kinematics } from "./kinematics";
import { HIGHEST_PLACEHOLDER, isPlaceholder, isRealCartesian, isRealPolar } from "./placeholders";
import type { Units } from "./units";

/** Azimuths run over ±π or 0 to 2π; the margin covers rounding to one decimal. */
const LARGEST_RADIANS = 2 * Math.PI + 0.05;

export interface Reading {
  /** Whether an object with no momentum is padding. */
  readonly zeroIsAbsent: boolean;
  /** Whether an empty cell can stand for an absent object. If not, it makes a bad row. */
  mayBeEmpty(): boolean;
}

/** The formula, after a check of the whole chunk: a fault in one event casts doubt on the others. */
function checked(values: Formula, check: (chunk: Chunk) => void): Formula {
  const once = perChunk(check);
  return (rows) => {
    once(rows.chunk);
    return values(rows);
  };
}

export function entryOf({ offsets, objects: { chunk } }: Lists, position: number): number {
  return chunk.entries[ownersOf(offsets, chunk)[position]];
}

/** A list that belongs to other objects would pair values wrongly without any sign. */
function checkAligned({ file, columns }: Job, column: ColumnInfo, anchor: ColumnInfo): (chunk: Chunk) => void {
  const firstUnequal = columns.firstUnequal(column, anchor);
  return (chunk) => {
    const event = firstUnequal(chunk);
    if (event < 0) return;
    const [own, expected] = [column, anchor]
      .map((list) => columns.offsets(list)(chunk))
      .map((o) => o[event + 1] - o[event]);
    const counts = `${column.name} has ${own} values and ${anchor.name} has ${expected}`;
    throw new Error(
      `${file.name}, entry ${chunk.entries[event]}: ${counts}, so they do not describe the same objects.`,
    );
  };
}

function firstTooLarge(azimuths: Float64Array, isReal: (position: number) => number): number {
  if (allWithin(azimuths, -LARGEST_RADIANS, LARGEST_RADIANS)) return -1;
  for (let i = 0; i < azimuths.length; i++) {
    if (Math.abs(azimuths[i]) > LARGEST_RADIANS && isReal(i) && Number.isFinite(azimuths[i])) return i;
  }
  return -1;
}

/** Stops the run even if bad rows are skipped: the rows that passed would be those misread. */
function notInRadians({ file }: Job, column: ColumnInfo, entry: number, value: number): Error {
  const where = `${file.name}, entry ${entry}: ${column.name} is ${value}`;
  if (Math.abs(value) > 360) return new Error(`${where}, which is no azimuth in radians or degrees.`);
  const advice = `If the azimuths are in degrees, add ${option("degrees", true)}.`;
  return new Refusal(`${where}, too large for an azimuth in radians. ${advice}`, { degrees: true });
}

/** Beside a real pT, a placeholder for eta would give a sum an enormous mass. As NaN it makes the row a bad one. */
function knownEta(stored: Formula): Formula {
  return formula((rows) => {
    const eta = stored(rows);
    if (allWithin(eta, HIGHEST_PLACEHOLDER + 1, Infinity)) return eta;
    const out = rows.column();
    for (let i = 0; i < out.length; i++) out[i] = isPlaceholder(eta[i]) ? NaN : eta[i];
    return out;
  });
}

function lackingProperty({ file }: Job, object: StoredObject, name: string): Error {
  const [before, after] = object.nameFor("\0").split("\0");
  const own = file.columns.filter((column) => column.name.startsWith(before) && column.name.endsWith(after));
  const known = own.map((column) => column.name.slice(before.length, column.name.length - after.length));
  const nearest = didYouMean(name, ["pt", "eta", "phi", "mass", "energy", ...known]);
  return new Error(
    `${file.name} has no "${name}" for "${object.name}": no ${object.nameFor(name)}.${nearest} ${SEE_COLUMNS}`,
  );
}

export function storedCollection(job: Job, units: Units, object: StoredObject, reading: Reading): Collection {
  if (!object.complete) throw incompleteObject(job, object);
  const { roles } = object;
  const isPolar = roles.pt && roles.phi;
  const [anchor, second] = (isPolar ? [roles.pt, roles.phi] : [roles.px, roles.py]) as ColumnInfo[];
  const offsets = job.columns.offsets(anchor);
  const lists = perChunk((chunk) => ({
    offsets: offsets(chunk),
    objects: Rows.all(chunk, offsets(chunk)[chunk.length]),
  }));
  const raw = shared((column: ColumnInfo): Formula =>
    checked(job.columns.numbers(column, reading.mayBeEmpty), checkAligned(job, column, anchor)),
  );

  const [first, other] = [raw(anchor), raw(second)];
  const test = isPolar ? isRealPolar : isRealCartesian;
  const isReal = formula((rows) => test(first(rows), other(rows), reading.zeroIsAbsent, rows.column()));

  function azimuth(column: ColumnInfo): Formula {
    const phi = units.azimuth(column, raw(column));
    return checked(phi, (chunk) => {
      const { objects } = lists(chunk);
      const wrong = firstTooLarge(phi(objects), (i) => isReal(objects)[i]);
      if (wrong >= 0) throw notInRadians(job, column, entryOf(lists(chunk), wrong), raw(column)(objects)[wrong]);
    });
  }

  const property = kinematics({
    has: (role) => role in roles || (role === "mass" && object.mass !== undefined),
    get(role) {
      const column = roles[role];
      if (!column) return constant(object.mass ?? 0);
      if (role === "eta") return knownEta(raw(column));
      if (role === "phi") return azimuth(column);
      const values = units.energy(column, raw(column));
      // Rounding leaves real files full of small negative masses.
      return role === "mass" ? atLeastZero(values) : values;
    },
    other(name) {
      const column = object.column(name);
      if (!column) throw lackingProperty(job, object, name);
      return units.quantity(column, raw(column));
    },
    lacksLongitudinal() {
      throw lackingEta(job, object);
    },
    onMassless: () => job.notes.add(`Mass: none is stored for ${object.name}, so it is massless.`),
  });
  const real = filtered({ lists, property }, isReal).lists;
  // Most files have no placeholder at all.
  const hasNone = perChunk((chunk) => isPolar && allWithin(first(lists(chunk).objects), Number.MIN_VALUE, Infinity));
  return { property, lists: (chunk) => (hasNone(chunk) ? lists(chunk) : real(chunk)) };
}
