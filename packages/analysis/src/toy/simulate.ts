import { TOP_MASS, W_MASS } from "./masses";
import { BOTTOM_MASS, type ToyEvent, mismeasuredDijet, sleptonPair, squarkPair, topPair } from "./processes";
import { lostLeptonTopPair, oneLeptonTopPair } from "./processes";
import { Random } from "./random";

/** The generator's seed is one 32-bit word. */
const MAX_SEED = 2 ** 32 - 1;
/** Keeps the size of the LHE file an exact integer. */
const MAX_EVENTS = 1e12;
/** In GeV: wider than any collider's reach, and far from where squares overflow or underflow. */
const MIN_PARENT_MASS = 1e-3;
const MAX_PARENT_MASS = 1e6;

export type ToyProcess = "top" | "slepton" | "squark" | "qcd" | "top-one-lepton" | "top-lost-lepton";

export interface SimulateOptions {
  readonly process: ToyProcess;
  readonly events: number;
  /** The default is 1. A longer sample of the same seed begins with the shorter one. */
  readonly seed?: number;
  /** In GeV. The defaults: top 172.5, slepton 300, squark 800. */
  readonly parentMass?: number;
  /** The neutralino's mass in GeV, for sleptons and squarks. The default is 100. */
  readonly invisibleMass?: number;
}

interface Model {
  readonly name: string;
  /** The masses that can be set, with their defaults. */
  readonly parentMass?: number;
  readonly invisibleMass?: number;
  /** The mass of a decay's products, apart from `invisibleMass`. */
  readonly productMass?: number;
  generate(random: Random, parentMass: number, invisibleMass: number): ToyEvent;
}

const TOP_DECAY = { parentMass: TOP_MASS, productMass: W_MASS + BOTTOM_MASS };

const MODELS: Record<ToyProcess, Model> = {
  top: { name: "top-pairs", ...TOP_DECAY, generate: topPair },
  slepton: { name: "slepton-pairs", parentMass: 300, invisibleMass: 100, generate: sleptonPair },
  squark: { name: "squark-pairs", parentMass: 800, invisibleMass: 100, generate: squarkPair },
  qcd: { name: "qcd-dijets", generate: mismeasuredDijet },
  "top-one-lepton": { name: "one-lepton-top-pairs", ...TOP_DECAY, generate: oneLeptonTopPair },
  "top-lost-lepton": { name: "lost-lepton-top-pairs", ...TOP_DECAY, generate: lostLeptonTopPair },
};

export interface ToySample {
  readonly name: string;
  /** The options with their defaults filled in. */
  readonly settings: SimulateOptions;
  event(index: number): ToyEvent;
}

/**
 * Toy events with their true momenta. Decays are exact and isotropic, with no widths, spins, showers or (QCD aside)
 * detector: endpoints are right, while shapes and rates are only plausible.
 */
export function simulate(options: SimulateOptions): Iterable<ToyEvent> {
  const sample = toySample(options);
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < sample.settings.events; index++) yield sample.event(index);
    },
  };
}

export function toySample(options: SimulateOptions): ToySample {
  const { process, events, seed = 1 } = options;
  if (!Object.hasOwn(MODELS, process)) {
    throw new RangeError(`There is no toy process "${process}". Choose one of ${Object.keys(MODELS).join(", ")}.`);
  }
  checkWhole("number of events", events, MAX_EVENTS);
  checkWhole("seed", seed, MAX_SEED);
  const model = MODELS[process];
  const { parentMass = model.parentMass, invisibleMass = model.invisibleMass } = options;
  const settings = { process, events, seed, parentMass, invisibleMass };
  checkMasses(model, settings);
  return {
    name: model.name,
    settings,
    event: (index) => model.generate(new Random(seed, index), parentMass ?? 0, invisibleMass ?? 0),
  };
}

function checkWhole(name: string, value: number, max: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= max) return;
  throw new RangeError(`The ${name} must be a whole number from 0 to ${max}, but it is ${value}.`);
}

function checkMasses(model: Model, { process, parentMass, invisibleMass }: SimulateOptions): void {
  const refuse = (mass: string): never => {
    throw new RangeError(`The process "${process}" has no ${mass} mass to set. Leave it out.`);
  };
  if (invisibleMass !== undefined && model.invisibleMass === undefined) refuse("invisible");
  if (parentMass === undefined) return;
  if (model.parentMass === undefined) refuse("parent");
  if (invisibleMass !== undefined && !(Number.isFinite(invisibleMass) && invisibleMass >= 0)) {
    throw new RangeError(`The invisible mass must be 0 or more, but it is ${invisibleMass}.`);
  }
  if (!(Number.isFinite(parentMass) && parentMass >= MIN_PARENT_MASS && parentMass <= MAX_PARENT_MASS)) {
    throw new RangeError(
      `The parent mass must be from ${MIN_PARENT_MASS} to ${MAX_PARENT_MASS} GeV, not ${parentMass}.`,
    );
  }
  const products = (model.productMass ?? 0) + (invisibleMass ?? 0);
  if (parentMass <= products) {
    throw new RangeError(`A parent of ${parentMass} GeV cannot decay to products of ${products} GeV. Make it heavier.`);
  }
}
