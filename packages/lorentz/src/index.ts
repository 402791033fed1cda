export {
  type FourVector,
  energy,
  fourVectorFromEnergy,
  fourVectorFromPolar,
  invariantMass,
  sumFourVectors,
  toTransverse,
} from "./four-vector";
export { type TransverseMomentum, cross, deltaPhi, upstreamMomentum } from "./momentum";
export { pairMass } from "./pair-mass";
export { contraDot, contransverseMass, dot, transverseMass } from "./products";
export { type Velocity, boost, contralinearBoost, rotate } from "./transformations";
export { type Vector, bar, fromPolar, transverseEnergy } from "./vector";
