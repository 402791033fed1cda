/** One event on its way to its modified topness. The symbols are those of docs/relatives.md. */
export class TopnessState {
  // The caller's numbers.
  mLepton: number = NaN;
  pxLepton: number = NaN;
  pyLepton: number = NaN;
  pzLepton: number = NaN;
  mB: number = NaN;
  pxB: number = NaN;
  pyB: number = NaN;
  pzB: number = NaN;
  pxMiss: number = NaN;
  pyMiss: number = NaN;
  mW: number = NaN;
  mTop: number = NaN;
  widthW: number = NaN;
  widthTop: number = NaN;

  // From scaleSides, in units of the event's size. With l and b multiplied by 2 / width², the two terms of S are
  // the squares of X = x0 + l·ν and Y = y0 + b·W, where those are positive.
  valid: boolean = false;
  ml2: number = NaN;
  lx: number = NaN;
  ly: number = NaN;
  etL: number = NaN;
  mb2: number = NaN;
  bx: number = NaN;
  by: number = NaN;
  etB: number = NaN;
  px: number = NaN;
  py: number = NaN;
  w2: number = NaN;
  x0: number = NaN;
  y0: number = NaN;

  // The trial neutrino.
  nuX: number = NaN;
  nuY: number = NaN;

  // From evaluateTerms: the velocities and 1 / ET of ν and W, X and Y, and the gradients of those.
  nuVx: number = NaN;
  nuVy: number = NaN;
  wVx: number = NaN;
  wVy: number = NaN;
  perEtNu: number = NaN;
  perEtW: number = NaN;
  x: number = NaN;
  y: number = NaN;
  gradXx: number = NaN;
  gradXy: number = NaN;
  gradYx: number = NaN;
  gradYy: number = NaN;

  /** The weights of X and Y, with t² + u² = 1. */
  t: number = NaN;
  u: number = NaN;

  // From newtonStep: the change of ν and of the weights' angle, and by how much t X + u Y might still fall.
  stepX: number = NaN;
  stepY: number = NaN;
  turn: number = NaN;
  decrement: number = NaN;

  // For the careful pass: the minimum lies in the ellipse ν + s a + s′ a′, with s² + s′² ≤ 1.
  axis1X: number = NaN;
  axis1Y: number = NaN;
  axis2X: number = NaN;
  axis2Y: number = NaN;

  /** Whether the event needs another round. */
  open: boolean = false;
  /** The least S so far. */
  least: number = NaN;
  /** ln S. NaN marks an event that is not solved. */
  result: number = NaN;
}
