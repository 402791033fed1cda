import type { TransverseMomentum } from "@stransverse/lorentz";
import type { InputName, Inputs } from "../inputs";
import { type Pair, parentMass, scaleEvent, times } from "./sides";

/** ∂MT2/∂x for each input x. At a mass of 0 it is the derivative towards positive masses. */
export type Mt2Gradient = Record<InputName, number>;

/** Where the ellipses touch: each invisible momentum is ρ times its visible one, plus σ along the normal n. */
interface Contact {
  /** 1 or 2 */
  readonly sideA: number;
  readonly nx: number;
  readonly ny: number;
  readonly rhoA: number;
  readonly sigmaA: number;
  readonly rhoB: number;
  readonly sigmaB: number;
}

interface SideGradient extends TransverseMomentum {
  readonly mass: number;
  readonly chi: number;
}

/** A lighter side this close to M0, as a share, is on the border with the balanced events. */
const BORDER: number = 1e-13;

/** MT2² changes as μ mTa² + (1 − μ) mTb² does at a fixed splitting, with the μ that makes that splitting stationary. */
export function balancedGradient(inputs: Inputs, mt2: number, contact: Contact): Mt2Gradient {
  const { sides, unit } = scaleEvent(inputs);
  const normal = { px: contact.nx, py: contact.ny };
  const a = { rho: contact.rhoA, sigma: contact.sigmaA };
  const b = { rho: contact.rhoB, sigma: contact.sigmaB };
  const reaches = contact.sideA === 1 ? [a, b] : [b, a];
  // Half the slope of each mT² along the normal.
  const slopes = reaches.map(({ rho, sigma }) => sigma / rho);
  const weights = [slopes[1], slopes[0]].map((slope) => slope / (slopes[0] + slopes[1]) / (mt2 / unit));
  const [first, second] = reaches.map(({ rho, sigma }, k) => {
    const { px, py } = times(-weights[k] * sigma, normal);
    return { px, py, mass: weights[k] * sides[k].mass * (1 + rho), chi: weights[k] * sides[k].chi * (1 + 1 / rho) };
  });
  return assemble(first, second, times(weights[0] * slopes[0], normal));
}

/** That of m + χ, or null at a trivial zero and wherever else the least change can make another formula apply. */
export function unbalancedGradient(inputs: Inputs, splitting: Pair<TransverseMomentum>): Mt2Gradient | null {
  const { sides, unit } = scaleEvent(inputs);
  const least = sides.map(({ mass, chi }) => mass + chi);
  const heavy = least[0] > least[1] ? 0 : 1;
  const { px, py } = splitting[1 - heavy];
  const onBorder = parentMass(sides[1 - heavy], { px: px / unit, py: py / unit }) >= (1 - BORDER) * least[heavy];
  // With χ > 0 the balanced value leaves M0 with no change of slope; with χ = 0 the border is a kink.
  if (least[0] === least[1] || sides[heavy].mass === 0 || (onBorder && sides[heavy].chi === 0)) return null;
  // A negative mass counts as 0, so MT2 does not depend on it.
  const chi = Number(inputs[8 + heavy] >= 0);
  const [first, second] = [0, 1].map((k) => ({ px: 0, py: 0, mass: Number(k === heavy), chi: k === heavy ? chi : 0 }));
  return assemble(first, second, { px: 0, py: 0 });
}

function assemble(first: SideGradient, second: SideGradient, miss: TransverseMomentum): Mt2Gradient {
  return {
    mVis1: first.mass,
    px1: first.px,
    py1: first.py,
    mVis2: second.mass,
    px2: second.px,
    py2: second.py,
    pxMiss: miss.px,
    pyMiss: miss.py,
    mInvis1: first.chi,
    mInvis2: second.chi,
  };
}
