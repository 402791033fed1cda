/** Two four-vectors on their way to their sum. */
export class PairState {
  m1: number = NaN;
  px1: number = NaN;
  py1: number = NaN;
  pz1: number = NaN;
  m2: number = NaN;
  px2: number = NaN;
  py2: number = NaN;
  pz2: number = NaN;

  // The product a·b is `above` / (Ea Eb + |along|) + |along| − along.
  massesSq: number = NaN;
  along: number = NaN;
  above: number = NaN;
  energies: number = NaN;

  mass: number = NaN;
  px: number = NaN;
  py: number = NaN;
  pz: number = NaN;
}
