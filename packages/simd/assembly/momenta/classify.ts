import { exactCross } from "../steps/careful/cross-products";
import { abs, max, min } from "../steps/lane";
import { isSwapped, scaleToUnit } from "../steps/normalise";
import { unitOf } from "../steps/unit";
import { SplitState } from "./state";
import { transverseMassSquared } from "./transverse-mass";

// The values of `method`.
const GENERAL: number = 0;
const MASSLESS: number = 1;
const UNBALANCED: number = 2;
const TRIVIAL_ZERO: number = 3;
const INVALID: number = 4;

/** The lighter side's mT² may exceed M0² by its own rounding. */
const LAST_PLACE: number = 1 + 2 ** -52;

/** As `normalise`, but with a unit that serves every finite event, since no slower path follows. */
export function scaleWithMt2(e: SplitState): void {
  const masses = max(max(e.mVis1, e.mVis2), max(e.mInvis1, e.mInvis2));
  const visible = max(max(abs(e.px1), abs(e.py1)), max(abs(e.px2), abs(e.py2)));
  const missing = max(abs(e.pxMiss), abs(e.pyMiss));
  scaleToUnit(e, unitOf(max(max(masses, visible), missing), 0));
  e.mass = e.mt2 * (1 / e.unit);
  e.sideA = isSwapped(e) ? 2 : 1;
  e.atThreshold = e.mass <= e.m0;
  e.balanced = e.mass > e.m0;
  e.method = e.balanced ? balancedMethod(e) : INVALID;
}

function balancedMethod(e: SplitState): number {
  return e.m0 > 0 ? GENERAL : MASSLESS;
}

/** MT2 = M0 also for an event that is balanced by less than rounding, so this asks whether side b has room. */
export function classifyAtThreshold(e: SplitState): void {
  // mT is least when the invisible particle moves with the visible one.
  const share = e.chiA / e.ma;
  const ofB = transverseMassSquared(e.mb, e.bx, e.by, e.chiB, e.px - share * e.ax, e.py - share * e.ay);
  // A massless side has its least mT at infinity, where only a massless one that is back to back can follow.
  const canRecede = e.mb === 0 && exactCross(e.ax, e.ay, e.bx, e.by) === 0 && e.ax * e.bx + e.ay * e.by <= 0;
  const isVoid = min(abs(e.ax) + abs(e.ay), e.mb + e.chiB < e.m0 ? 1 : e.mb + abs(e.bx) + abs(e.by)) === 0;
  const unbalanced = e.ma > 0 ? ofB <= LAST_PLACE * (e.m0 * e.m0) : isVoid || canRecede;

  const trivialZero = e.mt2 === 0;
  e.balanced = e.balanced || (e.atThreshold && !unbalanced && !trivialZero);
  e.method = e.balanced ? balancedMethod(e) : e.atThreshold ? (trivialZero ? TRIVIAL_ZERO : UNBALANCED) : INVALID;
}
