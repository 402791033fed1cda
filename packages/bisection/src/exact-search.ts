import { Dyadic } from "./arithmetic/dyadic";
import { atRank, rankOf } from "./arithmetic/rank";
import { type Event, largestInput, leastParentMass } from "./event";
import { estimateMt2 } from "./floating-search";
import { overlaps } from "./overlap";
import { pencilOf } from "./pencil";

/** Most guesses are off by a few ranks, and a useless one is left behind in 21 strides. */
const STRIDE_GROWTH = 8n;
/** As a power of two, in units of the last place. Small enough to leave the rounding as good as correct. */
const TIE_BREAK = -32;

/**
 * The first rank in [low, high] that passes `test`, which `high` is taken to pass. Strides away from `guess`
 * until the answer is bracketed, then halves: every test shrinks the range, and 64 halvings exhaust any.
 */
function firstPassing(test: (rank: bigint) => boolean, low: bigint, high: bigint, guess: bigint): bigint {
  let trial = guess;
  let stride = 1n;
  while (low < high) {
    if (trial < low || trial >= high) {
      trial = (low + high) / 2n;
      stride = 0n;
    }
    if (test(trial)) [high, trial] = [trial, trial - stride];
    else [low, trial] = [trial + 1n, trial + stride];
    stride *= STRIDE_GROWTH;
  }
  return low;
}

/** The double nearest to MT2. The least parent mass must be finite; `guess` affects only the time taken. */
export function nearestToMt2(event: Event, guess: number): number {
  const pencil = pencilOf<Dyadic>(event, Dyadic.of);
  const lowest = rankOf(leastParentMass(event));

  const roundsToAtMost = (rank: bigint): boolean => {
    const lastPlace = Dyadic.lastPlaceOf(atRank(rank));
    const halfway = Dyadic.of(atRank(rank)).plus(lastPlace.shifted(-1));
    // The exact m + χ can lie on the first halfway point, and the test holds only above it.
    const trial = rank === lowest ? halfway.plus(lastPlace.shifted(TIE_BREAK)) : halfway;
    return overlaps(pencil, trial) === true;
  };
  return atRank(firstPassing(roundsToAtMost, lowest, rankOf(Infinity), rankOf(guess)));
}

export function exactMt2(event: Event): number {
  if (leastParentMass(event) === Infinity) return Infinity;
  // Tables are often padded with such rows, which deserve no search.
  if (largestInput(event) === 0) return 0;
  return nearestToMt2(event, estimateMt2(event).mass);
}
