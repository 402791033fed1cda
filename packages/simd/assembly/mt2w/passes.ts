import { chooseLambda, climb, cubicOfSlice, expandMargin, finishMt2w, limitFirstLambda, startClimb } from "./climb";
import { alignAxes, describeNeutrino, describeW, scaleToSecondJet, slice } from "./conics";
import { boostAlongBeam, takeLeptonAxes, turnToLepton } from "./frame";
import { Mt2wState } from "./state";

/** Five are usual. A flat ellipse halves the error each round, and a nearly collinear pair starts far below. */
const CLIMB_ROUNDS: number = 400;

export function mt2wPass(e: Mt2wState): void {
  turnToLepton(e);
  boostAlongBeam(e);
  takeLeptonAxes(e);
  slice(e);
  describeNeutrino(e);
  scaleToSecondJet(e);
  alignAxes(e);
  describeW(e);
  startClimb(e);
  cubicOfSlice(e);
  chooseLambda(e);
  limitFirstLambda(e);
  expandMargin(e);
  climb(e);
  for (let round = 1; round < CLIMB_ROUNDS && e.open; round++) {
    cubicOfSlice(e);
    chooseLambda(e);
    expandMargin(e);
    climb(e);
  }
  finishMt2w(e);
}
