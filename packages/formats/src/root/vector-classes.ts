import { type NumberType, typeNamed } from "./numbers";
import { packedType } from "./packed-floats";

/** A class of momentum vectors. Stored whole, an object is some headers and then its components, side by side. */
export interface VectorClass {
  readonly type: NumberType;
  readonly components: readonly string[];
  /** The sizes that its headers can have together. */
  readonly headerBytes: readonly number[];
}

/** A byte count, a version and the TObject base. */
const TOBJECT_HEADER = 16;
/** A byte count, a version and a checksum of the class. */
const GENVECTOR_HEADER = 10;

const PHYSICS_CLASSES = new Map([
  ["TVector2", { components: ["px", "py"], headerBytes: [TOBJECT_HEADER] }],
  ["TVector3", { components: ["px", "py", "pz"], headerBytes: [TOBJECT_HEADER] }],
  ["TLorentzVector", { components: ["px", "py", "pz", "energy"], headerBytes: [2 * TOBJECT_HEADER] }],
]);

const COORDINATES = new Map([
  ["PtEtaPhiM4D", ["pt", "eta", "phi", "mass"]],
  ["PtEtaPhiE4D", ["pt", "eta", "phi", "energy"]],
  ["PxPyPzM4D", ["px", "py", "pz", "mass"]],
  ["PxPyPzE4D", ["px", "py", "pz", "energy"]],
]);

const COMPONENTS = new Map(
  Object.entries({
    fX: "px",
    fY: "py",
    fZ: "pz",
    fE: "energy",
    fT: "energy",
    fPt: "pt",
    fEta: "eta",
    fPhi: "phi",
    fM: "mass",
  }),
);

const GENVECTOR = /^(?:ROOT::Math::LorentzVector<)?ROOT::Math::(\w+)<(\w+)>(?: ?>)?$/;

export function vectorClass(className: string): VectorClass | undefined {
  const physics = PHYSICS_CLASSES.get(className);
  const [, system, scalar = "double"] = GENVECTOR.exec(className) ?? [];
  const [type, components] = [typeNamed(scalar) ?? packedType(scalar, ""), COORDINATES.get(system)];
  if (type && physics) return { type, ...physics };
  // The outer header is left out where the branch or the container already names the class.
  return type && components && { type, components, headerBytes: [GENVECTOR_HEADER, 2 * GENVECTOR_HEADER] };
}

/** Names a member of a split vector as that of a whole one: `lep.fCoordinates.fPt` is `lep.pt`, `lep.fP` is `lep`. */
export function memberColumnName(branchName: string, holderClass: string): string {
  if (!vectorClass(holderClass)) return branchName;
  const path = branchName.split(".").filter((part) => part !== "fCoordinates" && part !== "fP");
  return path.map((part, k) => (k === path.length - 1 && COMPONENTS.get(part)) || part).join(".");
}
