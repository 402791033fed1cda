import { Rounded } from "./arithmetic/rounded";
import { scaleFor } from "./arithmetic/scale";
import { type Event, largestInput, leastParentMass } from "./event";
import { overlaps } from "./overlap";
import { type Pencil, type Quadratic, pencilOf } from "./pencil";

/** Times the largest input. MT2 is below the sum of two transverse energies, each at most √3 of that. */
const UPPER_BOUND = 4;
/** Times the largest input. A smaller distance from threshold is lost in the rounding of the inputs. */
const RESOLUTION = 2 ** -50;
/** Halvings from UPPER_BOUND down to the last place of RESOLUTION, with a few to spare. */
const MAX_HALVINGS = 110;
/** The relative error to be proved, just under the documented 1e-10. Tighter, and ordinary events fail the proof. */
const PROVED_ERROR = 2 ** -34;

/** A floating-point value of MT2, which can be far off unless `isProved` says otherwise. */
export interface Estimate {
  mass: number;
  /** The event scaled to order 1, with the mass, the largest input and the lowest trial in that scale. */
  pencil: Pencil<Rounded>;
  scaledMass: number;
  size: number;
  lowestTrial: number;
}

function bareValueAt(q: Quadratic<Rounded>, x: number): number {
  return (q[2].value * x + q[1].value) * x + q[0].value;
}

/** The test of overlap.ts on bare doubles, several times as fast as with error bounds. */
function seemsToOverlap(pencil: Pencil<Rounded>, mass: number): boolean {
  const x = ((mass - pencil.least.value) * (mass + pencil.least.value)) / 2;
  const c2 = bareValueAt(pencil.c2, x);
  const c1 = bareValueAt(pencil.c1, x);
  if (c2 <= 0 && c1 <= 0) return true;
  const c3 = bareValueAt(pencil.c3, x);
  const c0 = bareValueAt(pencil.c0, x);
  const w = c2 * c1 - 9 * c3 * c0;
  return 4 * (c2 * c2 + 3 * c3 * c1) * (c1 * c1 + 3 * c0 * c2) < w * w;
}

function bisect(pencil: Pencil<Rounded>, low: number, high: number): number {
  for (let halving = 0; halving < MAX_HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (seemsToOverlap(pencil, middle)) high = middle;
    else low = middle;
  }
  return low;
}

/** Bisects in floating point, on the event scaled to order 1. Its least parent mass must be finite. */
export function estimateMt2(event: Event): Estimate {
  const largest = largestInput(event);
  const scale = scaleFor(largest);
  const pencil = pencilOf<Rounded>(event, (input: number): Rounded => Rounded.scaled(input, scale));
  const size = largest * scale;
  const lowestTrial = pencil.least.value + RESOLUTION * size;
  const atThreshold = seemsToOverlap(pencil, lowestTrial);
  const scaledMass = atThreshold ? pencil.least.value : bisect(pencil, lowestTrial, UPPER_BOUND * size);
  return { mass: atThreshold ? leastParentMass(event) : scaledMass / scale, pencil, scaledMass, size, lowestTrial };
}

/** Whether error bounds show the estimate to be within PROVED_ERROR of MT2, or RESOLUTION of the largest input. */
export function isProved({ pencil, scaledMass: mass, size, lowestTrial }: Estimate): boolean {
  const margin = Math.max(PROVED_ERROR * mass, RESOLUTION * size);
  if (overlaps(pencil, new Rounded(mass + margin, 0)) !== true) return false;
  if (mass - margin <= pencil.least.value) return true;
  return mass - margin >= lowestTrial && overlaps(pencil, new Rounded(mass - margin, 0)) === false;
}
