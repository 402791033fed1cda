import { type Event, leastParentMass, readEvent } from "./event";
import { exactMt2, nearestToMt2 } from "./exact-search";
import { estimateMt2, isProved } from "./floating-search";

function solve(caller: string, inputs: readonly number[], method: (event: Event) => number): number {
  const event = readEvent(caller, inputs);
  return event ? method(event) : NaN;
}

function provedMt2(event: Event): number {
  if (leastParentMass(event) === Infinity) return Infinity;
  const estimate = estimateMt2(event);
  return isProved(estimate) ? estimate.mass : nearestToMt2(event, estimate.mass);
}

/**
 * MT2 within one unit in the last place for any finite input, by bisection in exact arithmetic.
 * An unbalanced event gives exactly its larger `mVis + mInvis`, and a true zero exactly 0.
 * Negative masses count as 0, and a NaN or infinite input gives NaN.
 */
export function mt2Exact(
  mVis1: number,
  px1: number,
  py1: number,
  mVis2: number,
  px2: number,
  py2: number,
  pxMiss: number,
  pyMiss: number,
  mInvis1: number = 0,
  mInvis2: number = mInvis1,
): number {
  return solve("mt2Exact", [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2], exactMt2);
}

/**
 * MT2 by bisection in floating point, within 1e-10 of its value or 1e-15 of the largest input, whichever is more.
 * Where error bounds cannot prove that, the result is that of `mt2Exact`. Takes the same inputs.
 */
export const mt2Bisection: typeof mt2Exact = (
  mVis1,
  px1,
  py1,
  mVis2,
  px2,
  py2,
  pxMiss,
  pyMiss,
  mInvis1 = 0,
  mInvis2 = mInvis1,
) => solve("mt2Bisection", [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2], provedMt2);
