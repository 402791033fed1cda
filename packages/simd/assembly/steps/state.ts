/**
 * One event on its way through the steps. The symbols are those of docs/method.md: side a is the one
 * with the larger m + χ, and lengths after `unit` are measured in that unit. A trailing 2 marks a square.
 */
export class State {
  // The caller's numbers.
  mVis1: number = NaN;
  px1: number = NaN;
  py1: number = NaN;
  mVis2: number = NaN;
  px2: number = NaN;
  py2: number = NaN;
  pxMiss: number = NaN;
  pyMiss: number = NaN;
  mInvis1: number = NaN;
  mInvis2: number = NaN;
  threshold: number = NaN;

  // From normalise. M0 = ma + χa is the least that MT2 can be.
  unit: number = NaN;
  m0: number = NaN;
  ma: number = NaN;
  mb: number = NaN;
  chiA: number = NaN;
  chiB: number = NaN;
  ax: number = NaN;
  ay: number = NaN;
  bx: number = NaN;
  by: number = NaN;
  px: number = NaN;
  py: number = NaN;

  // From takeCrossProducts. The first is the X of the derivation.
  aCrossB: number = NaN;
  aCrossP: number = NaN;
  bCrossP: number = NaN;

  // From takeInvariants. ka0, kb0 and rb2 are Ka, Kb and Rb² at δ = 0.
  ma2: number = NaN;
  mb2: number = NaN;
  chiA2: number = NaN;
  chiB2: number = NaN;
  a2: number = NaN;
  b2: number = NaN;
  p2: number = NaN;
  ea2: number = NaN;
  eb2: number = NaN;
  ea: number = NaN;
  eb: number = NaN;
  aDotB: number = NaN;
  ka0: number = NaN;
  kb0: number = NaN;
  rb2: number = NaN;
  fA: number = NaN;
  fB: number = NaN;
  gA: number = NaN;
  gB: number = NaN;

  // From expandCubic: Tab = tab0 + tab1 δ + tab2 δ², and likewise Tba.
  tab0: number = NaN;
  tab1: number = NaN;
  tab2: number = NaN;
  tba0: number = NaN;
  tba1: number = NaN;
  tba2: number = NaN;

  // The trial δ = (M² − M0²) / 2.
  delta: number = NaN;

  // From cubicAtTrial: C = −α² t³ + Tab t²u + Tba t u² − β² u³, and ∂C/∂t = −p t² + 2 r t u + q u².
  alpha2: number = NaN;
  beta2: number = NaN;
  tab: number = NaN;
  tba: number = NaN;
  p: number = NaN;
  q: number = NaN;
  r: number = NaN;

  // From findHump. The sharpness is −½ ∂²C/∂t² there.
  t: number = NaN;
  u: number = NaN;
  sharpness: number = NaN;

  // The hump's height at δ + Δ is about g0 + g1 Δ + g2 Δ², which is zero at Δ = step.
  g0: number = NaN;
  g1: number = NaN;
  g2: number = NaN;
  step: number = NaN;

  // For the careful pass: b = κ a + b⊥, and b×P = kappaP a×P + restCrossP.
  kappa: number = NaN;
  bPerp2: number = NaN;
  kappaP: number = NaN;
  restCrossP: number = NaN;

  // For the careful pass: a bracket around δ; C, ∂C/∂t, ∂C/∂δ and N = −½ ∂²C/∂δ²; the errors of g0, g1 and g2.
  low: number = NaN;
  high: number = NaN;
  c: number = NaN;
  cT: number = NaN;
  cDelta: number = NaN;
  n: number = NaN;
  noise: number = NaN;
  g1Noise: number = NaN;
  g2Noise: number = NaN;

  massless: boolean = false;
  /** Whether the visibles are massless and exactly parallel. */
  parallel: boolean = false;
  /** Whether the event needs another round. */
  open: boolean = false;
  /** The careful pass's lower bound on the δ of MT2. */
  candidate: number = NaN;
  /** The δ of MT2 once it is vouched for, and NaN until then. */
  root: number = NaN;
  /** What the caller gets. NaN marks an event that is not solved. */
  result: number = NaN;
}
