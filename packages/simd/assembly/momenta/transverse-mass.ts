import { max, sqrt } from "../steps/lane";
import { SplitState } from "./state";

/** mT² of a visible (m, vx, vy) and an invisible (χ, px, py), in a form that keeps its digits for light, parallel ones. */
export function transverseMassSquared(m: number, vx: number, vy: number, chi: number, px: number, py: number): number {
  const along = vx * px + vy * py + m * chi;
  const across = vx * py - vy * px;
  const driftX = m * px - chi * vx;
  const driftY = m * py - chi * vy;
  // This is (Ev Ep)² − along².
  const squares = across * across + (driftX * driftX + driftY * driftY);
  const energies = sqrt(squares + along * along);
  return (m + chi) * (m + chi) + 2 * (along > 0 ? squares / (energies + along) : energies - along);
}

/** The larger mT² when one side has the invisible momentum (x, y), and the other the rest of P. NaN if that is. */
export function largerMassSquared(e: SplitState, aLeads: boolean, x: number, y: number): number {
  const restX = e.px - x;
  const restY = e.py - y;
  const ofA = transverseMassSquared(e.ma, e.ax, e.ay, e.chiA, aLeads ? x : restX, aLeads ? y : restY);
  const ofB = transverseMassSquared(e.mb, e.bx, e.by, e.chiB, aLeads ? restX : x, aLeads ? restY : y);
  return max(ofA, ofB);
}
