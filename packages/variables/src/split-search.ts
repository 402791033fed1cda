// MTGen's search. A split is a number whose bit k is set if the event's object k is on the second side.
import { type FourVector, energy, pairMass } from "@stransverse/lorentz";
import type { ChoiceColumns } from "./choice";
import { type FourVectorLists, workingColumn } from "./columns";
import { groupEvent } from "./lund-grouping";
import { SplitQueue } from "./split-queue";

/** Each object doubles the splits. Twenty have half a million, and without masses none can be pruned. */
export const MTGEN_MAX_OBJECTS = 20;

class Sum implements FourVector {
  mass = NaN;
  px = NaN;
  py = NaN;
  pz = NaN;
}

const EMPTY: Sum = Object.assign(new Sum(), { mass: 0 });
/** The sides of an event with too few objects. */
const ABSENT = new Sum();

/** The event's objects, and the side that each makes by joining one. */
const members = Array.from({ length: MTGEN_MAX_OBJECTS }, () => new Sum());
const sums = members.map(() => new Sum());
const energies = new Float64Array(MTGEN_MAX_OBJECTS);
const hardestFirst = new Uint8Array(MTGEN_MAX_OBJECTS);
const sideSpace = workingColumn<Uint8Array>(Uint8Array);

/** Fills in MT2 and the visible sides of `out`, whose other inputs it reads. `splits` receives the splits taken. */
export function searchSplits(
  lists: FourVectorLists,
  massless: boolean,
  out: ChoiceColumns,
  splits?: Uint32Array,
): void {
  const queue = new SplitQueue(out, splits);
  const search = new SplitSearch(lists, massless, out, queue);
  const sides = sideSpace(lists.px.length);
  for (let event = 0; event < out.mt2.length; event++) search.offerHemispheres(event, sides);
  queue.settle();
  for (let event = 0; event < out.mt2.length; event++) search.offerSplits(event);
  queue.settle();
}

class SplitSearch {
  private event = 0;
  private count = 0;
  private chi1 = NaN;
  private chi2 = NaN;

  constructor(
    private readonly lists: FourVectorLists,
    private readonly massless: boolean,
    private readonly out: ChoiceColumns,
    private readonly queue: SplitQueue,
  ) {}

  /** The hemispheres are a good split, so the search starts with a tight bound. */
  offerHemispheres(event: number, sides: Uint8Array): void {
    const start = this.lists.offsets[event];
    this.load(event);
    if (this.count < 2) return this.queue.offer(event, 0, ABSENT, ABSENT);
    groupEvent(this.lists, start, start + this.count, sides);
    let side1 = EMPTY;
    let side2 = EMPTY;
    let split = 0;
    for (let k = 0; k < this.count; k++) {
      const bit = sides[start + k] - 1;
      const sum = this.join(bit ? side2 : side1, k);
      if (bit) side2 = sum;
      else side1 = sum;
      split |= bit << k;
    }
    this.queue.offer(event, split, side1, side2);
  }

  offerSplits(event: number): void {
    this.load(event);
    this.chi1 = Math.max(this.out.inputs.mInvis1[event], 0);
    this.chi2 = Math.max(this.out.inputs.mInvis2[event], 0);
    // Hard objects first: they raise the masses soonest.
    for (let k = 0; k < this.count; k++) {
      energies[k] = energy(members[k]);
      let place = k;
      for (; place > 0 && energies[hardestFirst[place - 1]] < energies[k]; place--) {
        hardestFirst[place] = hardestFirst[place - 1];
      }
      hardestFirst[place] = k;
    }
    this.place(0, 0, EMPTY, EMPTY);
  }

  private load(event: number): void {
    const { mass, px, py, pz, offsets } = this.lists;
    const start = offsets[event];
    this.event = event;
    this.count = offsets[event + 1] - start;
    for (let k = 0; k < this.count; k++) {
      const member = members[k];
      member.mass = this.massless ? 0 : Math.max(0, mass[start + k]);
      member.px = px[start + k];
      member.py = py[start + k];
      member.pz = pz[start + k];
    }
  }

  /**
   * Places the objects one by one. MT2 is at least m + χ of either side, and a side's mass only grows with
   * each object, so a branch ends once that bound reaches the least MT2 found.
   */
  private place(placed: number, split: number, side1: Sum, side2: Sum): void {
    const least = this.out.mt2[this.event];
    if (!(side1.mass + this.chi1 < least && side2.mass + this.chi2 < least)) return;
    if (placed < this.count) {
      const k = hardestFirst[placed];
      // With equal invisible masses, a split and its mirror image have the same MT2.
      const choices = placed > 0 || this.chi1 !== this.chi2 ? 2 : 1;
      for (let bit = 0; bit < choices; bit++) {
        const sum = this.join(bit ? side2 : side1, k);
        this.place(placed + 1, split | (bit << k), bit ? side1 : sum, bit ? sum : side2);
      }
    } else if (side1 !== EMPTY && side2 !== EMPTY) {
      this.queue.offer(this.event, split, side1, side2);
    }
  }

  private join(side: Sum, k: number): Sum {
    if (side === EMPTY) return members[k];
    const { mass, px, py, pz } = members[k];
    const sum = sums[k];
    sum.mass = this.massless ? 0 : pairMass(side.mass, side.px, side.py, side.pz, mass, px, py, pz);
    sum.px = side.px + px;
    sum.py = side.py + py;
    sum.pz = side.pz + pz;
    return sum;
  }
}
