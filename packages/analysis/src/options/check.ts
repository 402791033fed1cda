import { PAIRINGS } from "../pipeline/3-sides/pairings";
import { EXTRA_NAMES } from "../pipeline/4-variables/extras";
import { listed, option } from "../wording";
import { type ComputeOptions, OBJECT_KINDS, OPTION_KEYS, type OptionKey, isGiven } from "./options";

const CHOICES: Partial<Record<OptionKey, readonly string[]>> = {
  visible: [...OBJECT_KINDS, "hemispheres"],
  pairing: PAIRINGS,
  units: ["MeV", "GeV", "TeV"],
  extra: EXTRA_NAMES,
};

const LISTS: readonly OptionKey[] = ["object", "sides", "invisible", "cut", "whereSteps", "keep", "define"];

/** The ways to choose the visible objects, each with its options. */
const ALTERNATIVES: readonly (readonly OptionKey[])[] = [
  ["pairing"],
  ["sides"],
  ["visible", "mtgen"],
  ["vis1", "vis2"],
];

function checkValues(options: ComputeOptions): void {
  for (const [key, value] of Object.entries(options) as [OptionKey, unknown][]) {
    if (value === undefined) continue;
    if (!OPTION_KEYS.includes(key)) {
      throw new Error(`"${key}" is not an option. The options are ${listed(OPTION_KEYS, Infinity)}.`);
    }
    if (LISTS.includes(key) && !Array.isArray(value)) throw new Error(`${option(key)} takes a list.`);
    const choices = CHOICES[key];
    for (const item of [value].flat() as string[]) {
      if (typeof item === "string" && item.trim() === "") throw new Error(`${option(key)} is empty.`);
      if (choices && !choices.includes(item)) {
        throw new Error(`${option(key)} does not take "${item}". It takes ${listed(choices, Infinity, "or")}.`);
      }
    }
  }
}

function checkNumbers(options: ComputeOptions): void {
  const { minPt, maxEta, invisible } = options;
  for (const key of ["sqrtS", "wMass", "topMass", "wWidth", "topWidth"] as const) {
    const value = options[key];
    if (value === undefined || (Number.isFinite(value) && value > 0)) continue;
    throw new Error(`${option(key)} takes a number of GeV above 0, not ${value}.`);
  }
  if (minPt !== undefined && !(Number.isFinite(minPt) && minPt >= 0)) {
    throw new Error(`${option("minPt")} takes a momentum of 0 GeV or more, not ${minPt}.`);
  }
  if (maxEta !== undefined && !(Number.isFinite(maxEta) && maxEta > 0)) {
    throw new Error(`${option("maxEta")} takes a limit on |eta| above 0, such as 2.4, not ${maxEta}.`);
  }
  const wrongId = invisible?.find((id) => !Number.isInteger(id));
  if (wrongId !== undefined) throw new Error(`${option("invisible")} takes PDG ids, such as 1000022, not ${wrongId}.`);
}

function checkCombinations(options: ComputeOptions): void {
  const given = (key: OptionKey): boolean => isGiven(options, key);
  const [one, other] = ALTERNATIVES.flatMap((keys) => keys.find(given) ?? []);
  if (other) throw new Error(`${option(one)} and ${option(other)} both choose the visible objects. Give one of them.`);
  if (given("vis1") !== given("vis2")) {
    throw new Error(`${option("vis1")} and ${option("vis2")} go together: MT2 needs both sides.`);
  }
  if (given("mtgen") && (!given("visible") || options.visible === "hemispheres")) {
    throw new Error(
      `${option("mtgen")} splits the objects of one kind into two sides. Name the kind, as in ${option("visible", "jets")}.`,
    );
  }
  if (given("chi") && given("chi1") && given("chi2")) {
    throw new Error(
      `${option("chi")} would have no effect beside both ${option("chi1")} and ${option("chi2")}. Leave one of the three out.`,
    );
  }
}

/** Refuses what is wrong whatever the file holds. */
export function checkOptions(options: ComputeOptions): void {
  checkValues(options);
  checkNumbers(options);
  checkCombinations(options);
}
