import { abs, max, powerOfTwoBelow } from "./lane";
import { State } from "./state";

/**
 * Scales the event to a size near 1, by a power of two so that no digit changes, and names the side
 * with the larger m + χ "a". A NaN or infinite input spoils every later step, and so the result.
 */
export function normalise(e: State): void {
  const masses = max(0, e.mVis1) + max(0, e.mInvis1) + (max(0, e.mVis2) + max(0, e.mInvis2));
  const momenta = abs(e.px1) + abs(e.py1) + (abs(e.px2) + abs(e.py2)) + (abs(e.pxMiss) + abs(e.pyMiss));
  // Taking negative masses as 0 has hidden any that are NaN or −∞.
  const zeroOrNaN = 0 * (e.mVis1 + e.mVis2 + (e.mInvis1 + e.mInvis2));
  scaleToUnit(e, powerOfTwoBelow(masses + momenta + zeroOrNaN));
}

/** Whether side a is the caller's second. */
export function isSwapped(e: State): boolean {
  return max(0, e.mVis1) - max(0, e.mVis2) + (max(0, e.mInvis1) - max(0, e.mInvis2)) < 0;
}

export function scaleToUnit(e: State, unit: number): void {
  const m1 = max(0, e.mVis1),
    m2 = max(0, e.mVis2),
    chi1 = max(0, e.mInvis1),
    chi2 = max(0, e.mInvis2);
  const px1 = e.px1,
    py1 = e.py1,
    px2 = e.px2,
    py2 = e.py2,
    pxMiss = e.pxMiss,
    pyMiss = e.pyMiss;
  const swap = isSwapped(e);
  const scale = 1 / unit;
  e.unit = unit;
  e.m0 = scale * max(m1 + chi1, m2 + chi2);
  e.ma = scale * (swap ? m2 : m1);
  e.mb = scale * (swap ? m1 : m2);
  e.chiA = scale * (swap ? chi2 : chi1);
  e.chiB = scale * (swap ? chi1 : chi2);
  e.ax = scale * (swap ? px2 : px1);
  e.ay = scale * (swap ? py2 : py1);
  e.bx = scale * (swap ? px1 : px2);
  e.by = scale * (swap ? py1 : py2);
  e.px = scale * pxMiss;
  e.py = scale * pyMiss;
}
