// Splittings for an event with MT2 = M0. Where only a limit reaches that, `deliverSplitting` finds them wanting.
import { exactCross } from "../steps/careful/cross-products";
import { abs } from "../steps/lane";
import { SplitState } from "./state";

/** Side a sits at its least mT. If it has no visible mass or momentum, it takes what keeps side b within M0. */
export function splitUnbalanced(e: SplitState): void {
  const aLeads = e.ma > 0;
  // With q = κ b and no visible mass, mT² ≤ χ² + χ² / κ.
  const kappa = (e.chiB * e.chiB) / ((e.m0 - e.chiB) * (e.m0 + e.chiB));
  const shareB = e.mb > 0 ? e.chiB / e.mb : abs(e.bx) + abs(e.by) > 0 ? kappa : 0;
  const reachable = aLeads || abs(e.ax) + abs(e.ay) === 0;
  const share = aLeads ? e.chiA / e.ma : reachable ? shareB : NaN;
  e.aLeads = aLeads;
  e.leadX = share * (aLeads ? e.ax : e.bx);
  e.leadY = share * (aLeads ? e.ay : e.by);
}

/** Each invisible momentum lies along its visible one. Collinear visibles leave all of P to one side. */
export function splitTrivialZero(e: SplitState): void {
  const x = exactCross(e.ax, e.ay, e.bx, e.by);
  const aCrossP = exactCross(e.ax, e.ay, e.px, e.py);
  const bCrossP = exactCross(e.bx, e.by, e.px, e.py);
  const aTakesAll = aCrossP === 0 && e.ax * e.px + e.ay * e.py >= 0;
  const bTakesAll = bCrossP === 0 && e.bx * e.px + e.by * e.py >= 0;
  // The smaller momentum leads, since the rounding of the larger would turn it.
  const aIsSmaller = abs(bCrossP) * (abs(e.ax) + abs(e.ay)) <= abs(aCrossP) * (abs(e.bx) + abs(e.by));
  const aLeads = x === 0 ? !aTakesAll : aIsSmaller;
  const share = x === 0 ? (aTakesAll || bTakesAll ? 0 : NaN) : (aLeads ? -bCrossP : aCrossP) / x;

  const trivialZero = e.mt2 === 0;
  e.aLeads = trivialZero ? aLeads : e.aLeads;
  e.leadX = trivialZero ? share * (aLeads ? e.ax : e.bx) : e.leadX;
  e.leadY = trivialZero ? share * (aLeads ? e.ay : e.by) : e.leadY;
}
