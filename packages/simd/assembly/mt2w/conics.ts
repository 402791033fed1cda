// The two constraints as conics in the plane of one trial mass, with coefficients that are polynomials in τ.
import { sqrt } from "../steps/lane";
import { lightCone } from "../steps/light-cone";
import { Mt2wState } from "./state";

/** A lepton and a jet whose velocities are this close have the same one, but for rounding. */
const COMOVING: number = 2 ** -49;

/** A centre this many units away is a poor origin: the solution would be a small difference of large numbers. */
const FAR: number = 4;

/**
 * Each trial mass is a plane among the neutrino's momenta, at the distance τ from the origin along (nz, nk). If the
 * lepton and b1 move alike, all neutrinos give one mass, and any planes will do.
 */
export function slice(e: Mt2wState): void {
  const across2 = e.w1 * e.w1 + e.w2 * e.w2;
  const across = sqrt(across2);
  const length = sqrt(e.wz * e.wz + across2);
  const comoving = length <= COMOVING * e.eb;
  const cosAlpha = across > 0 ? e.w1 / across : 1;
  const sinAlpha = across > 0 ? e.w2 / across : 0;
  e.nz = comoving ? 1 : e.wz / length;
  e.nk = comoving ? 0 : across / length;
  e.sigma = sqrt(e.nz * e.nz + e.mu * e.nk * e.nk);

  const leptonDotJet = e.el * (e.mu * e.eb + e.beta * e.wz);
  e.mass2Tau0 = e.w * e.w + e.mb * e.mb + 2 * (leptonDotJet + e.eb * e.a);
  e.mass2Tau1 = comoving ? 0 : 2 * length;

  const stretch = 1 / e.sigma;
  e.nx = e.nz * e.sinTheta - e.nk * sinAlpha * e.cosTheta;
  e.ny = e.nk * cosAlpha;
  e.ux = -cosAlpha * e.cosTheta;
  e.uy = -sinAlpha;
  e.vx = stretch * (e.nk * e.sinTheta + e.nz * sinAlpha * e.cosTheta);
  e.vy = -stretch * e.nz * cosAlpha;
}

/** The neutrino is massless on the circle F = 0. Its centre becomes the origin, unless it is far away. */
export function describeNeutrino(e: Mt2wState): void {
  const perSigma = 1 / e.sigma;
  const opening = lightCone(e.sigma, e.nz * e.beta, e.mu);
  e.apex = -e.a / opening;
  e.growth = e.a * opening * (perSigma * perSigma);
  e.closing = e.mu * (perSigma * perSigma);

  const lean = e.nk * e.beta * perSigma;
  const centreTau0 = lean * e.a;
  const centreTau1 = lean * e.beta * e.nz;
  const centred = centreTau0 < FAR * e.sigma;
  e.px = centred ? e.px - centreTau0 * e.vx : e.px;
  e.py = centred ? e.py - centreTau0 * e.vy : e.py;
  e.nx = centred ? e.nx + centreTau1 * e.vx : e.nx;
  e.ny = centred ? e.ny + centreTau1 * e.vy : e.ny;
  e.j2Tau0 = centred ? 0 : -centreTau0;
  e.j2Tau1 = centred ? 0 : -centreTau1;
  e.fTau0 = -e.a * e.a * (centred ? perSigma * perSigma : 1);
  e.fTau1 = -2 * e.a * e.beta * e.nz * (centred ? perSigma * perSigma : 1);
  e.fTau2 = centred ? e.closing : e.mu * e.nz * e.nz + e.nk * e.nk;
}

/** Only b2's velocity shapes the W's ellipse. */
export function scaleToSecondJet(e: Mt2wState): void {
  const perEt = 1 / sqrt(e.mc * e.mc + (e.cx * e.cx + e.cy * e.cy));
  e.threshold = (e.w + e.mc) * (e.w + e.mc);
  e.kTau0 = 0.5 * perEt * (e.mass2Tau0 - (e.w * e.w + e.mc * e.mc));
  e.kTau1 = 0.5 * perEt * e.mass2Tau1;
  e.mc = perEt * e.mc;
  e.cx = perEt * e.cx;
  e.cy = perEt * e.cy;
}

/** s·t − (c·s) (c·t), in a form that does not cancel for a fast b2. */
function product(e: Mt2wState, sx: number, sy: number, tx: number, ty: number): number {
  return e.mc * e.mc * (sx * tx + sy * ty) + (e.cx * sy - e.cy * sx) * (e.cx * ty - e.cy * tx);
}

/** Turns the plane's axes onto those of the W's ellipse, whose curvatures along them are q and q + δ. */
export function alignAxes(e: Mt2wState): void {
  const ux = e.ux;
  const uy = e.uy;
  const vx = e.vx;
  const vy = e.vy;
  const uu = product(e, ux, uy, ux, uy);
  const uv = product(e, ux, uy, vx, vy);
  const vv = product(e, vx, vy, vx, vy);
  const half = 0.5 * (vv - uu);
  const radius = sqrt(half * half + uv * uv);
  const rootOfDeterminant = e.mc * (ux * vy - uy * vx);
  e.delta = 2 * radius;
  e.q = uu + vv > 0 ? (rootOfDeterminant * rootOfDeterminant) / (0.5 * (uu + vv) + radius) : 0;

  const onU = half < 0 ? radius - half : uv;
  const onV = half < 0 ? uv : radius + half;
  const length = sqrt(onU * onU + onV * onV);
  const sin = length > 0 ? onU / length : 0;
  const cos = length > 0 ? onV / length : 1;
  e.ux = cos * ux - sin * vx;
  e.uy = cos * uy - sin * vy;
  e.vx = sin * ux + cos * vx;
  e.vy = sin * uy + cos * vy;
  e.j1Tau0 = -sin * e.j2Tau0;
  e.j1Tau1 = -sin * e.j2Tau1;
  e.j2Tau0 = cos * e.j2Tau0;
  e.j2Tau1 = cos * e.j2Tau1;
}

/**
 * mT(b2, W) ≤ m where H = mW² + W² − (k + c·W)² ≤ 0, with W = P − τ n − x1 u − x2 v. Taking q F away changes
 * nothing on the neutrino's circle, and leaves no x1².
 */
export function describeW(e: Mt2wState): void {
  const k0 = e.kTau0;
  const k1 = e.kTau1;
  const cDotP = e.cx * e.px + e.cy * e.py;
  const cDotN = e.cx * e.nx + e.cy * e.ny;
  const cDotU = e.cx * e.ux + e.cy * e.uy;
  const cDotV = e.cx * e.vx + e.cy * e.vy;
  e.g1Tau0 = k0 * cDotU - product(e, e.ux, e.uy, e.px, e.py) - e.q * e.j1Tau0;
  e.g1Tau1 = k1 * cDotU + product(e, e.ux, e.uy, e.nx, e.ny) - e.q * e.j1Tau1;
  e.g2Tau0 = k0 * cDotV - product(e, e.vx, e.vy, e.px, e.py) - e.q * e.j2Tau0;
  e.g2Tau1 = k1 * cDotV + product(e, e.vx, e.vy, e.nx, e.ny) - e.q * e.j2Tau1;
  e.hTau0 = product(e, e.px, e.py, e.px, e.py) + e.w * e.w - k0 * (k0 + 2 * cDotP) - e.q * e.fTau0;
  e.hTau1 = 2 * (k0 * (cDotN - k1) - k1 * cDotP - product(e, e.px, e.py, e.nx, e.ny)) - e.q * e.fTau1;
  e.hTau2 = product(e, e.nx, e.ny, e.nx, e.ny) - k1 * (k1 - 2 * cDotN) - e.q * e.fTau2;
}
