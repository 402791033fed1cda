/** One momentum on its way from pT, η and φ to its components. */
export class PolarState {
  pt: number = NaN;
  phi: number = NaN;
  eta: number = NaN;

  // The argument is `whole` times π/2 or ln 2, plus a small rest. The tail is what rounding took from the rest.
  whole: number = NaN;
  rest: number = NaN;
  tail: number = NaN;

  px: number = NaN;
  py: number = NaN;
  pz: number = NaN;
}
