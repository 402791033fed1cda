import type { EnergyUnit } from "@stransverse/formats";
import type { PAIRINGS } from "../pipeline/3-sides/pairings";
import type { ExtraName } from "../pipeline/4-variables/extras";

export const OBJECT_KINDS = ["leptons", "electrons", "muons", "taus", "jets", "bjets", "photons"] as const;
export type ObjectKind = (typeof OBJECT_KINDS)[number];
export type VisibleKind = ObjectKind | "hemispheres";

/** What to compute. Plain data; energies and masses are in GeV. */
export interface ComputeOptions {
  /** Declarations such as `"jets=ak4pfjets"`, `"leptons=Electron,MuonTight"` or `"lep1=pt:a,phi:b"`. */
  readonly object?: readonly string[];
  /** Takes the two objects of this kind with the highest pT, or the two hemispheres of the jets. */
  readonly visible?: VisibleKind;
  /** An object or a sum of objects, such as `Muon[0]` or `lep1+bjet1`. */
  readonly vis1?: string;
  readonly vis2?: string;
  /** Pairs of sides such as `"lep1+b1, lep2+b2"`, of which each event takes the one with the least MT2. */
  readonly sides?: readonly string[];
  readonly miss?: string;
  /** Builds the sides of a top pair from its leptons and b jets. */
  readonly pairing?: (typeof PAIRINGS)[number];
  /** The least MT2 over all splits of the `visible` objects into two sides. */
  readonly mtgen?: boolean;
  /** The invisible mass, a list such as `"0,50,100"`, or a range such as `"0:200:10"`. */
  readonly chi?: number | string;
  /** One side's invisible mass: a number, a column, or an object's mass. */
  readonly chi1?: number | string;
  readonly chi2?: number | string;
  /** Drops the masses of the two visible sides. */
  readonly massless?: boolean;
  /** For `mct_corr` and `mct_perp`: an object or a sum that is seen of the two parents beside the sides. */
  readonly downstream?: string;
  /** The collider's energy, for `mct_corr`. The default is what the file's beams give. */
  readonly sqrtS?: number;
  /** For `mt2w` and `topness_mod`. The default is 80.4. */
  readonly wMass?: number;
  /** For `topness_mod`. The defaults are 172, 5 and 15. */
  readonly topMass?: number;
  readonly wWidth?: number;
  readonly topWidth?: number;
  /** PDG ids that count as invisible in LHE and HepMC, beside the usual ones. */
  readonly invisible?: readonly number[];
  readonly minPt?: number;
  readonly maxEta?: number;
  /** Conditions on objects, such as `"jets: pt > 30 && abs(eta) < 2.4"`. */
  readonly cut?: readonly string[];
  /** The condition that makes a jet a b jet. */
  readonly btag?: string;
  /** A condition on events, such as `"MET_pt > 50 && mt2 > 100"`. */
  readonly where?: string;
  /** Further conditions on events, in order. Each is a step of the cut flow. */
  readonly whereSteps?: readonly string[];
  /** The unit of the file's energies, whatever the file says. */
  readonly units?: EnergyUnit;
  /** The file's azimuths are in degrees. */
  readonly degrees?: boolean;
  /** A column, an expression or a generator's named weight; `"none"` for no weight. */
  readonly weight?: string;
  /** Input columns to copy; `*` matches any text. */
  readonly keep?: readonly string[];
  readonly extra?: readonly ExtraName[];
  /** Further results, such as `"mll=(vis1+vis2).mass"`. */
  readonly define?: readonly string[];
  /** Gives a row for every event of the file, with NaN where there is no result. */
  readonly allEvents?: boolean;
  /** The tree that the file was opened with. */
  readonly tree?: string;
  /** As the file was opened with. */
  readonly allowUnfinished?: boolean;
  readonly skipBad?: boolean;
}

export type OptionKey = keyof ComputeOptions;

/** In the order in which a command lists them. */
export const OPTION_KEYS = [
  ...["tree", "object", "visible", "vis1", "vis2", "sides", "pairing", "mtgen", "miss", "invisible"],
  ...["chi", "chi1", "chi2", "massless", "minPt", "maxEta", "cut", "btag", "where", "whereSteps"],
  ...["downstream", "sqrtS", "wMass", "topMass", "wWidth", "topWidth"],
  ...["units", "degrees", "weight", "keep", "extra", "define", "allEvents", "allowUnfinished", "skipBad"],
] as readonly OptionKey[];

export function isGiven(options: ComputeOptions, key: OptionKey): boolean {
  const value = options[key];
  return value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
}

export function asKind(name: string): ObjectKind | undefined {
  return OBJECT_KINDS.find((kind) => kind === name);
}
