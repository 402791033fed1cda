// The hemispheres of one event, in one reused table of numbers. Objects in its place take twice as long.
import { energy, pairMass } from "@stransverse/lorentz";
import type { FourVectorColumns } from "./columns";
import { fourVectorAt } from "./sums";

/** CMS's limit. It ends the rare events in which objects keep changing sides. */
const MAX_PASSES = 100;
/** Where an event's energy is within this factor of 1, no fourth power of a sum overflows or underflows. */
const ORDINARY_ENERGY = 2 ** 200;
/** Below this share of the event's squared energy, a plain E₁E₂ − p₁·p₂ has too few digits to rank the pairs. */
const COLLIMATED = 2 ** -12;

/** A row of the table holds these for one object. Its side is 0 or 1. */
const enum Field {
  energy,
  px,
  py,
  pz,
  mass,
  side,
  count,
}

/** The table begins with a row for the sum of each side. */
const enum Row {
  firstSum = 0,
  secondSum = Field.count,
  firstObject = 2 * Field.count,
}

let kept = new Float64Array(Row.firstObject);
/** The rows of the seeds, and the event's energy. */
const found = { seed1: 0, seed2: 0, energy: NaN };

/** The summed momenta of the two sides. */
type SideSums = Readonly<Record<"vis1" | "vis2", Omit<FourVectorColumns, "mass">>>;

/** Writes the side of each object from `start` up to `end`, and leaves the sums for `storeSums`. */
export function groupEvent(objects: FourVectorColumns, start: number, end: number, sides: Uint8Array): void {
  const rowsEnd = Row.firstObject + (end - start) * Field.count;
  if (kept.length < rowsEnd) kept = new Float64Array(2 * rowsEnd);
  const table = kept;
  if (end - start < 2) {
    if (end > start) sides[start] = 0;
    return spoilSums(table);
  }
  loadAndSeed(table, objects, start, end, 1);
  const ordinary = found.energy < ORDINARY_ENERGY && found.energy * ORDINARY_ENERGY > 1;
  if (!ordinary) loadAndSeed(table, objects, start, end, scaleFor(objects, start, end));
  assignSides(table, rowsEnd);
  for (let i = start, row = Row.firstObject; i < end; i++, row += Field.count) sides[i] = table[row + Field.side] + 1;
  if (ordinary) return;

  // A bad mass or pz spoils the grouping, yet would leave no trace in the transverse sums.
  if (!Number.isFinite(found.energy)) return spoilSums(table);
  loadAndSeed(table, objects, start, end, 1);
  sumSides(table, rowsEnd);
}

/** Writes the sums of the event that was grouped last. */
export function storeSums({ vis1, vis2 }: SideSums, event: number): void {
  const table = kept;
  vis1.px[event] = table[Row.firstSum + Field.px];
  vis1.py[event] = table[Row.firstSum + Field.py];
  vis1.pz[event] = table[Row.firstSum + Field.pz];
  vis2.px[event] = table[Row.secondSum + Field.px];
  vis2.py[event] = table[Row.secondSum + Field.py];
  vis2.pz[event] = table[Row.secondSum + Field.pz];
}

function spoilSums(table: Float64Array): void {
  table.fill(NaN, 0, Row.firstObject);
}

/** A power of two, by which multiplying is exact, that brings the largest energy near 1. */
function scaleFor(objects: FourVectorColumns, start: number, end: number): number {
  let largest = 2 ** -1000;
  for (let i = start; i < end; i++) largest = Math.max(largest, energy(fourVectorAt(objects, i)));
  return 2 ** -Math.floor(Math.log2(largest));
}

/** Fills the objects' rows but for their sides. The seeds are the heaviest pair, or the first of equals. */
function loadAndSeed(table: Float64Array, objects: FourVectorColumns, start: number, end: number, scale: number): void {
  const { mass, px, py, pz } = objects;
  let seed1: number = Row.firstObject;
  let seed2 = seed1 + Field.count;
  let largest = 0;
  let total = 0;
  let row: number = Row.firstObject;
  for (let i = start; i < end; i++, row += Field.count) {
    const m = (table[row + Field.mass] = mass[i] < 0 ? 0 : scale * mass[i]);
    const x = (table[row + Field.px] = scale * px[i]);
    const y = (table[row + Field.py] = scale * py[i]);
    const z = (table[row + Field.pz] = scale * pz[i]);
    const e = (table[row + Field.energy] = Math.sqrt(x * x + y * y + z * z + m * m));
    total += e;
    for (let other = Row.firstObject; other < row; other += Field.count) {
      const along = x * table[other + Field.px] + y * table[other + Field.py] + z * table[other + Field.pz];
      const squared = m * m + table[other + Field.mass] ** 2 + 2 * (e * table[other + Field.energy] - along);
      if (squared >= largest && (squared > largest || other < seed1)) {
        largest = squared;
        seed1 = other;
        seed2 = row;
      }
    }
  }
  found.seed1 = seed1;
  found.seed2 = seed2;
  found.energy = total;
  if (end - start > 2 && largest <= COLLIMATED * total * total) seedCarefully(table, row);
}

function seedCarefully(table: Float64Array, rowsEnd: number): void {
  const vector = (row: number): [number, number, number, number] => [
    table[row + Field.mass],
    table[row + Field.px],
    table[row + Field.py],
    table[row + Field.pz],
  ];
  let largest = -1;
  for (let first = Row.firstObject; first < rowsEnd; first += Field.count) {
    for (let second = first + Field.count; second < rowsEnd; second += Field.count) {
      const mass = pairMass(...vector(first), ...vector(second));
      if (mass > largest) [largest, found.seed1, found.seed2] = [mass, first, second];
    }
  }
}

function assignSides(table: Float64Array, rowsEnd: number): void {
  const { seed1, seed2 } = found;
  const freeEnd = rowsEnd - 2 * Field.count;
  table[seed1 + Field.side] = 0;
  table[seed2 + Field.side] = 1;
  for (let free = Row.firstObject; free < freeEnd; free += Field.count) {
    const row = besideSeeds(free, seed1, seed2);
    table[row + Field.side] = nearerSide(table, row, seed1, seed2, 0, 0);
  }
  sumSides(table, rowsEnd);
  // A lone object beside the seeds has been compared with just these sides already.
  if (freeEnd <= Row.firstObject + Field.count) return;
  for (let pass = 2; pass <= MAX_PASSES && moveOne(table, freeEnd); pass++) sumSides(table, rowsEnd);
}

/** Steps over the seeds' rows, without a branch that could not be predicted. */
function besideSeeds(free: number, seed1: number, seed2: number): number {
  const row = free + +(free >= seed1) * Field.count;
  return row + +(row >= seed2) * Field.count;
}

/** Moves the first object that is nearer to the other side than to the rest of its own, if there is one. */
function moveOne(table: Float64Array, freeEnd: number): boolean {
  for (let free = Row.firstObject; free < freeEnd; free += Field.count) {
    const row = besideSeeds(free, found.seed1, found.seed2);
    const side = table[row + Field.side] | 0;
    if (nearerSide(table, row, Row.firstSum, Row.secondSum, 1 - side, side) === side) continue;
    table[row + Field.side] = 1 - side;
    return true;
  }
  return false;
}

/** Weights of 1 and 0 stand in for a branch on each object's side. */
function sumSides(table: Float64Array, rowsEnd: number): void {
  let e1 = 0,
    x1 = 0,
    y1 = 0,
    z1 = 0;
  let e2 = 0,
    x2 = 0,
    y2 = 0,
    z2 = 0;
  for (let row = Row.firstObject; row < rowsEnd; row += Field.count) {
    const second = table[row + Field.side];
    const first = 1 - second;
    e1 += first * table[row + Field.energy];
    e2 += second * table[row + Field.energy];
    x1 += first * table[row + Field.px];
    x2 += second * table[row + Field.px];
    y1 += first * table[row + Field.py];
    y2 += second * table[row + Field.py];
    z1 += first * table[row + Field.pz];
    z2 += second * table[row + Field.pz];
  }
  table[Row.firstSum + Field.energy] = e1;
  table[Row.firstSum + Field.px] = x1;
  table[Row.firstSum + Field.py] = y1;
  table[Row.firstSum + Field.pz] = z1;
  table[Row.secondSum + Field.energy] = e2;
  table[Row.secondSum + Field.px] = x2;
  table[Row.secondSum + Field.py] = y2;
  table[Row.secondSum + Field.pz] = z2;
}

/**
 * The side k of less Lund distance (E_k − P_k·p̂) E_k / (E_k + E)² from an object, which is taken out of a side whose
 * `held` is 1. A tie goes to the second side, as in CMS. An object at rest has no direction.
 */
function nearerSide(table: Float64Array, row: number, k1: number, k2: number, held1: number, held2: number): number {
  const e = table[row + Field.energy];
  const x = table[row + Field.px];
  const y = table[row + Field.py];
  const z = table[row + Field.pz];
  const squared = x * x + y * y + z * z;
  const inverse = squared > 0 ? 1 / Math.sqrt(squared) : 0;
  const e1 = table[k1 + Field.energy] - held1 * e;
  const e2 = table[k2 + Field.energy] - held2 * e;
  const along1 = table[k1 + Field.px] * x + table[k1 + Field.py] * y + table[k1 + Field.pz] * z - held1 * squared;
  const along2 = table[k2 + Field.px] * x + table[k2 + Field.py] * y + table[k2 + Field.pz] * z - held2 * squared;
  return 1 - +((e1 - along1 * inverse) * e1 * (e2 + e) ** 2 < (e2 - along2 * inverse) * e2 * (e1 + e) ** 2);
}
