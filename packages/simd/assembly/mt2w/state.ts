/**
 * One event on its way to MT2W. The symbols are those of docs/relatives.md, and lengths after `unit` are measured in
 * that unit. A trailing 0, 1 or 2 after "Tau" marks a coefficient of a polynomial in τ.
 */
export class Mt2wState {
  // The caller's numbers.
  mLepton: number = NaN;
  pxLepton: number = NaN;
  pyLepton: number = NaN;
  pzLepton: number = NaN;
  mB1: number = NaN;
  pxB1: number = NaN;
  pyB1: number = NaN;
  pzB1: number = NaN;
  mB2: number = NaN;
  pxB2: number = NaN;
  pyB2: number = NaN;
  pzB2: number = NaN;
  pxMiss: number = NaN;
  pyMiss: number = NaN;
  mW: number = NaN;

  // From turnToLepton: the event with the lepton l in the x-z plane. b is b1, c is b2 and P the missing momentum.
  unit: number = NaN;
  ml: number = NaN;
  lx: number = NaN;
  lz: number = NaN;
  mb: number = NaN;
  bx: number = NaN;
  by: number = NaN;
  bz: number = NaN;
  mc: number = NaN;
  cx: number = NaN;
  cy: number = NaN;
  px: number = NaN;
  py: number = NaN;
  w: number = NaN;

  // From boostAlongBeam, which also changes lz and bz.
  el: number = NaN;
  eb: number = NaN;

  // From takeLeptonAxes: the neutrino's energy is a + β z, and μ = 1 − β². The gradient of b·ν is (wz, w1, w2).
  a: number = NaN;
  beta: number = NaN;
  mu: number = NaN;
  sinTheta: number = NaN;
  cosTheta: number = NaN;
  wz: number = NaN;
  w1: number = NaN;
  w2: number = NaN;

  // From slice: m² = mass2Tau0 + mass2Tau1 τ, and the neutrino's pT is τ n + x1 u + x2 v.
  mass2Tau0: number = NaN;
  mass2Tau1: number = NaN;
  nz: number = NaN;
  nk: number = NaN;
  sigma: number = NaN;
  nx: number = NaN;
  ny: number = NaN;
  ux: number = NaN;
  uy: number = NaN;
  vx: number = NaN;
  vy: number = NaN;

  // From describeNeutrino: F = x1² + x2² + 2 j·x + f is a circle with r² = (τ − apex) (growth − closing τ).
  apex: number = NaN;
  growth: number = NaN;
  closing: number = NaN;
  j1Tau0: number = NaN;
  j1Tau1: number = NaN;
  j2Tau0: number = NaN;
  j2Tau1: number = NaN;
  fTau0: number = NaN;
  fTau1: number = NaN;
  fTau2: number = NaN;

  // From scaleToSecondJet, which also divides mc, cx and cy by ET: k = (m² − mW² − mc²) / (2 ET).
  kTau0: number = NaN;
  kTau1: number = NaN;

  // From alignAxes and describeW: H − q F = δ x2² + 2 g·x + h.
  q: number = NaN;
  delta: number = NaN;
  g1Tau0: number = NaN;
  g1Tau1: number = NaN;
  g2Tau0: number = NaN;
  g2Tau1: number = NaN;
  hTau0: number = NaN;
  hTau1: number = NaN;
  hTau2: number = NaN;

  /** The mass squared below which b2 and a W cannot be made. */
  threshold: number = NaN;
  /** No slice below this one holds a solution. */
  tau: number = NaN;
  lastStep: number = NaN;

  // From cubicOfSlice: λ (λ + δ) ψ = −r2 λ³ + c2 λ² + c1 λ − c0.
  r2: number = NaN;
  c2: number = NaN;
  c1: number = NaN;
  c0: number = NaN;
  lambda: number = NaN;

  // From expandMargin: at τ + Δ, ψ = psi0 + psi1 Δ + psi2 Δ².
  psi0: number = NaN;
  psi1: number = NaN;
  psi2: number = NaN;

  /** Whether the event needs another round. */
  open: boolean = false;
  result: number = NaN;
}
