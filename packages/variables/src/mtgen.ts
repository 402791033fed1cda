import { type FourVector, type TransverseMomentum, energy, sumFourVectors } from "@stransverse/lorentz";
import { type Choice, LeastMt2, type SidesOptions, candidate } from "./candidate";
import { hemispheres } from "./hemispheres";

/** Each object doubles the splits. Twenty have half a million, and without masses none can be pruned. */
export const MTGEN_MAX_OBJECTS = 20;

export interface MtGenEvent extends SidesOptions {
  readonly objects: readonly FourVector[];
  readonly miss: TransverseMomentum;
}

/**
 * MTGen (Lester and Barr, arXiv:0708.1028): the least MT2 over all splits of each event's objects into two sides.
 * As in its authors' calculator, each side holds at least one object, so an event with fewer than two gives null.
 */
export function mtGen(events: readonly MtGenEvent[]): (Choice | null)[] {
  events.forEach(refuseTooMany);
  const least = new LeastMt2(events.length);
  events.forEach((event, index) => offerHemispheres(least, index, event));
  least.settle();
  events.forEach((event, index) => offerSplits(least, index, event));
  return least.settle();
}

function refuseTooMany({ objects }: MtGenEvent, index: number): void {
  if (objects.length <= MTGEN_MAX_OBJECTS) return;
  throw new RangeError(
    `MTGen takes at most ${MTGEN_MAX_OBJECTS} objects, but event ${index} has ${objects.length}. ` +
      "Keep fewer with a cut on pT, or use hemispheres.",
  );
}

/** The hemispheres are a good split, so the search starts with a tight bound. */
function offerHemispheres(least: LeastMt2, index: number, event: MtGenEvent): void {
  const sides = hemispheres(event.objects)?.sides;
  if (!sides) return;
  const sumOf = (side: number): FourVector => sumFourVectors(event.objects.filter((_, i) => sides[i] === side));
  least.offer(index, candidate(sumOf(1), sumOf(2), event));
}

/**
 * Places the objects one by one. MT2 is at least m + χ of either side, and a side's mass only grows with
 * each object, so a branch ends once that bound reaches the least MT2 found.
 */
function offerSplits(least: LeastMt2, index: number, event: MtGenEvent): void {
  const start = least.choices[index];
  if (!start) return;
  const [chi1, chi2] = [Math.max(start.mInvis1, 0), Math.max(start.mInvis2, 0)];
  // Hard objects first: they raise the masses soonest.
  const objects = event.objects.toSorted((a, b) => energy(b) - energy(a));
  const massOf = (side?: FourVector): number => (side && !event.massless ? side.mass : 0);

  const place = (next: number, side1?: FourVector, side2?: FourVector): void => {
    const bound = Math.max(massOf(side1) + chi1, massOf(side2) + chi2);
    if (!(bound < (least.choices[index] ?? start).mt2)) return;
    if (next < objects.length) {
      place(next + 1, joined(side1, objects[next]), side2);
      // With equal invisible masses, a split and its mirror image have the same MT2.
      if (next > 0 || chi1 !== chi2) place(next + 1, side1, joined(side2, objects[next]));
    } else if (side1 && side2) {
      least.offer(index, candidate(side1, side2, event));
    }
  };
  place(0);
}

function joined(side: FourVector | undefined, object: FourVector): FourVector {
  return side ? sumFourVectors([side, object]) : object;
}
