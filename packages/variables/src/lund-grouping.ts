// The hemispheres of one event. The steps share their working space, so that none allocates.
import { energy, pairMass } from "@stransverse/lorentz";
import type { FourVectorColumns } from "./columns";
import { fourVectorAt } from "./sums";

/** CMS's limit. It ends the rare events in which objects keep changing sides. */
const MAX_PASSES = 100;
/** Where an event's energy is within this factor of 1, no square of a sum overflows or underflows. */
const ORDINARY_ENERGY = 2 ** 200;
/** Below this share of the event's squared energy, a plain E₁E₂ − p₁·p₂ has too few digits to rank the pairs. */
const COLLIMATED = 2 ** -12;

class Momentum {
  e = NaN;
  px = NaN;
  py = NaN;
  pz = NaN;

  fill(value: number): void {
    this.e = this.px = this.py = this.pz = value;
  }

  add(other: Momentum): void {
    this.e += other.e;
    this.px += other.px;
    this.py += other.py;
    this.pz += other.pz;
  }
}

class Member extends Momentum {
  mass = NaN;
  /** |p| */
  size = NaN;
  /** An index into `sums`. */
  side = 0;
}

const members: Member[] = [];
const sums: readonly [Momentum, Momentum] = [new Momentum(), new Momentum()];
const state = { count: 0, seed1: 0, seed2: 1, energy: NaN };

/** Writes the side of each object from `start` up to `end`. The two sums that it gives last until the next call. */
export function groupEvent(
  objects: FourVectorColumns,
  start: number,
  end: number,
  sides: Uint8Array,
): readonly [Momentum, Momentum] {
  if (end - start < 2) {
    if (end > start) sides[start] = 0;
    return spoilt();
  }
  load(objects, start, end, 1);
  const ordinary = state.energy < ORDINARY_ENERGY && state.energy * ORDINARY_ENERGY > 1;
  if (!ordinary) load(objects, start, end, scaleFor(objects, start, end));
  findSeeds();
  assignToSeeds();
  for (let pass = 2; pass <= MAX_PASSES && moveOne(); pass++) sumSides();
  for (let i = start; i < end; i++) sides[i] = members[i - start].side + 1;
  if (ordinary) return sums;

  // A bad mass or pz spoils the grouping, yet would leave no trace in the transverse sums.
  if (!Number.isFinite(state.energy)) return spoilt();
  load(objects, start, end, 1);
  sumSides();
  return sums;
}

function spoilt(): typeof sums {
  sums[0].fill(NaN);
  sums[1].fill(NaN);
  return sums;
}

function load({ mass, px, py, pz }: FourVectorColumns, start: number, end: number, scale: number): void {
  while (members.length < end - start) members.push(new Member());
  let total = 0;
  for (let i = start; i < end; i++) {
    const member = members[i - start];
    const m = (member.mass = mass[i] < 0 ? 0 : scale * mass[i]);
    const x = (member.px = scale * px[i]);
    const y = (member.py = scale * py[i]);
    const z = (member.pz = scale * pz[i]);
    const squared = x * x + y * y + z * z;
    member.size = Math.sqrt(squared);
    total += member.e = Math.sqrt(squared + m * m);
  }
  state.count = end - start;
  state.energy = total;
}

/** A power of two, by which multiplying is exact, that brings the largest energy near 1. */
function scaleFor(objects: FourVectorColumns, start: number, end: number): number {
  let largest = 2 ** -1000;
  for (let i = start; i < end; i++) largest = Math.max(largest, energy(fourVectorAt(objects, i)));
  return 2 ** -Math.floor(Math.log2(largest));
}

/** The seeds are the heaviest pair. */
function findSeeds(): void {
  state.seed1 = 0;
  state.seed2 = 1;
  if (state.count > 2 && !rankPairs(false)) rankPairs(true);
}

/** Whether the heaviest pair is heavy enough to be found without `care`. */
function rankPairs(care: boolean): boolean {
  const { count } = state;
  let largest = -1;
  for (let i = 0; i < count - 1; i++) {
    const a = members[i];
    for (let j = i + 1; j < count; j++) {
      const b = members[j];
      const squared = care
        ? pairMass(a.mass, a.px, a.py, a.pz, b.mass, b.px, b.py, b.pz) ** 2
        : a.mass ** 2 + b.mass ** 2 + 2 * (a.e * b.e - a.px * b.px - a.py * b.py - a.pz * b.pz);
      if (squared > largest) {
        largest = squared;
        state.seed1 = i;
        state.seed2 = j;
      }
    }
  }
  return largest > COLLIMATED * state.energy ** 2;
}

function assignToSeeds(): void {
  const { count, seed1, seed2 } = state;
  for (let i = 0; i < count; i++) {
    if (i !== seed1 && i !== seed2) members[i].side = nearerSide(members[i], members[seed1], members[seed2], 0, 0);
  }
  members[seed1].side = 0;
  members[seed2].side = 1;
  sumSides();
}

function sumSides(): void {
  sums[0].fill(0);
  sums[1].fill(0);
  for (let i = 0; i < state.count; i++) sums[members[i].side].add(members[i]);
}

/** Moves the first object that is nearer to the other side than to the rest of its own, if there is one. */
function moveOne(): boolean {
  const { count, seed1, seed2 } = state;
  for (let i = 0; i < count; i++) {
    if (i === seed1 || i === seed2) continue;
    const member = members[i];
    if (nearerSide(member, sums[0], sums[1], 1 - member.side, member.side) === member.side) continue;
    member.side = 1 - member.side;
    return true;
  }
  return false;
}

/** A tie goes to the second side, as in CMS. `inFirst` and `inSecond` are 1 for a side that holds the member. */
function nearerSide(member: Member, first: Momentum, second: Momentum, inFirst: number, inSecond: number): number {
  return +!(lundDistance(member, first, inFirst) < lundDistance(member, second, inSecond));
}

/** (E_k − P_k·p̂_i) E_k / (E_k + E_i)², for object i and side k without it. An object at rest has no direction. */
function lundDistance({ e, px, py, pz, size }: Member, side: Momentum, held: number): number {
  const sideEnergy = side.e - held * e;
  const product = (side.px - held * px) * px + (side.py - held * py) * py + (side.pz - held * pz) * pz;
  return ((sideEnergy - (size > 0 ? product / size : 0)) * sideEnergy) / (sideEnergy + e) ** 2;
}
