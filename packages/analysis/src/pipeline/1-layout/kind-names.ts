// What an object's name tells of its kind.
import { OBJECT_KINDS, type ObjectKind } from "../../options/options";
import { isTruth, plain, wordsOf } from "./names";
import type { StoredObject } from "./stored-objects";

const NAMES: Readonly<Record<ObjectKind, RegExp>> = {
  leptons: /^(lepton|lept|lep|l)s?$/,
  electrons: /^(electron|elec|ele|el|e)s?$/,
  muons: /^(muon|mu)s?$/,
  taus: /^(tau|had)s?$/,
  jets: /^(jet|j)s?$/,
  bjets: /^(bjet|b)s?$/,
  photons: /^(photon|gamma|pho|ph)s?$/,
};
/** Long enough to mean the kind wherever they stand, as in `ak4pfjets`. */
const STEMS: Readonly<Record<ObjectKind, RegExp>> = {
  leptons: /lep/,
  electrons: /electron/,
  muons: /muon/,
  taus: /tau/,
  jets: /jet/,
  bjets: /(?<!su)bjet/,
  photons: /photon/,
};
const ORDINALS = ["first", "second", "third", "fourth"];
/** What may stand around the kind in a name: `PRI_jet_leading`, `sublead_lep`, `bjet2_p4`. */
const DECORATION = new RegExp(`^pri|p4|(sub)*lead(ing)?|${ORDINALS.join("|")}|\\d+$`, "g");

/** The same for `lep1` and `lep1_p4`, which are one object stored twice. */
function identityOf({ name }: StoredObject): string {
  return plain(name).replace(/^p4|p4$/, "");
}

export function kindOf(object: StoredObject): ObjectKind | undefined {
  const word = identityOf(object).replace(DECORATION, "");
  return object.missing ? undefined : OBJECT_KINDS.find((kind) => NAMES[kind].test(word));
}

/** 1 for `lep1`, `lead_lep` and `first lepton`. */
export function rankOf(object: StoredObject): number | undefined {
  const name = identityOf(object);
  const [number, subs] = [/\d+$/.exec(name)?.[0], /((?:sub)*)lead/.exec(name)?.[1]];
  if (number !== undefined) return Number(number);
  if (subs !== undefined) return 1 + subs.length / "sub".length;
  return ORDINALS.findIndex((word) => name.includes(word)) + 1 || undefined;
}

/** Whether the name has the kind among other words, as `MuonLoose` has. Only the user can say if it is meant. */
export function resembles(object: StoredObject, kind: ObjectKind): boolean {
  if (!object.complete || object.missing || isTruth(object.name) || kindOf(object)) return false;
  return STEMS[kind].test(plain(object.name)) || wordsOf(object.name).some((w) => w.length > 1 && NAMES[kind].test(w));
}

/** Of an object that is stored twice, as `lep1` and `lep1_p4`, the form with more properties. */
export function oneOfEach(objects: readonly StoredObject[]): StoredObject[] {
  const fullness = ({ roles }: StoredObject): number => Object.keys(roles).length;
  const asVectors = new Set(objects.filter((object) => identityOf(object) !== plain(object.name)).map(identityOf));
  const byIdentity = new Map<string, StoredObject>();
  for (const object of objects) {
    // Names that differ in letter case alone, as `J` and `j`, are two objects.
    const identity = asVectors.has(identityOf(object)) ? identityOf(object) : object.name;
    const twin = byIdentity.get(identity);
    if (!twin || fullness(object) > fullness(twin)) byIdentity.set(identity, object);
  }
  return [...byIdentity.values()];
}
