import { sqrt } from "./lane";
import { State } from "./state";

export function takeCrossProducts(e: State): void {
  const ax = e.ax,
    ay = e.ay,
    bx = e.bx,
    by = e.by,
    px = e.px,
    py = e.py;
  e.aCrossB = ax * by - ay * bx;
  e.aCrossP = ax * py - ay * px;
  e.bCrossP = bx * py - by * px;
}

/** The parts of the cubic that depend on neither t nor δ. */
export function takeInvariants(e: State): void {
  const ax = e.ax,
    ay = e.ay,
    bx = e.bx,
    by = e.by,
    px = e.px,
    py = e.py;
  const ma = e.ma,
    mb = e.mb,
    chiA = e.chiA,
    chiB = e.chiB;
  const ma2 = ma * ma;
  const mb2 = mb * mb;
  const p2 = px * px + py * py;
  const a2 = ax * ax + ay * ay;
  const b2 = bx * bx + by * by;
  const ea2 = a2 + ma2;
  const eb2 = b2 + mb2;
  e.ma2 = ma2;
  e.mb2 = mb2;
  e.p2 = p2;
  e.a2 = a2;
  e.b2 = b2;
  e.aDotB = ax * bx + ay * by;
  e.ea2 = ea2;
  e.eb2 = eb2;
  e.ea = sqrt(ea2);
  e.eb = sqrt(eb2);

  e.gA = mb2 * (ax * px + ay * py);
  e.gB = ma2 * (bx * px + by * py);
  e.fA = ma2 * (mb2 * p2 + e.bCrossP * e.bCrossP);
  e.fB = mb2 * (ma2 * p2 + e.aCrossP * e.aCrossP);

  // Half of M0² − (mb + χb)², factored so that it keeps its digits when the sides are alike.
  const gap = 0.5 * (ma - mb + (chiA - chiB)) * (e.m0 + mb + chiB);
  e.chiA2 = chiA * chiA;
  e.chiB2 = chiB * chiB;
  e.ka0 = ma * chiA;
  e.kb0 = mb * chiB + gap;
  e.rb2 = gap * (2 * mb * chiB + gap);
}
