import { State } from "../steps/state";

/** An event whose MT2 is known, on its way to the invisible momenta. */
export class SplitState extends State {
  /** In the caller's units. */
  mt2: number = NaN;

  // From scaleWithMt2: MT2 in units of `unit`, and which of the caller's sides, 1 or 2, is side a.
  mass: number = NaN;
  sideA: number = NaN;

  atThreshold: boolean = false;
  balanced: boolean = false;

  // Ra and Rb at MT2, and the unit vector n that is to become the common normal of the ellipses.
  ra: number = NaN;
  rb: number = NaN;
  nx: number = NaN;
  ny: number = NaN;

  // From inside the sum of the ellipses to P.
  outX: number = NaN;
  outY: number = NaN;

  // From bracketNormal: unit vectors on either side of the normal.
  beforeX: number = NaN;
  beforeY: number = NaN;
  afterX: number = NaN;
  afterY: number = NaN;

  // From reachAlongNormal: side a reaches ρa a + σa n, where its radius of curvature is σa stretchA².
  rhoA: number = NaN;
  rhoB: number = NaN;
  sigmaA: number = NaN;
  sigmaB: number = NaN;
  stretchA: number = NaN;
  stretchB: number = NaN;

  // From measureOvershoot: how far the reaches go beyond P along n, and aside from `out`; and Newton's turn of n.
  beyond: number = NaN;
  aside: number = NaN;
  turn: number = NaN;

  // The invisible momentum of one side. The other side gets the rest of P.
  aLeads: boolean = false;
  leadX: number = NaN;
  leadY: number = NaN;
  /** The larger mT² of that splitting. */
  reached2: number = NaN;

  // What the caller gets. The momenta are NaN where no splitting reaches MT2.
  method: number = NaN;
  pxInvis1: number = NaN;
  pyInvis1: number = NaN;
  pxInvis2: number = NaN;
  pyInvis2: number = NaN;
}
