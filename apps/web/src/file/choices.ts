// The forms as typed, and the options that they stand for. An empty text is an option that is not given.
import type { ComputeOptions, EventDescription } from "@stransverse/analysis";
import { messageOf } from "../errors";
import { parseNonNegative, quoted } from "../numbers";
import { SEPARATOR } from "./labels";

/** The value of `objects` under which each side is named on its own. */
export const NAMED_SIDES = "named";

export const PAIRINGS: Partial<Record<NonNullable<ComputeOptions["pairing"]>, string>> = {
  bb: "mT2(bb), leptons as missing",
  blbl: "mT2(bl,bl), the smaller MT2",
  "blbl-mass": "mT2(bl,bl), the smaller m(bl)",
  amt2: "amT2, with one lepton",
};

/** Which MT2 is computed. The samples of a plot share it. */
export interface Definition {
  readonly objects: string;
  readonly vis1: string;
  readonly vis2: string;
  readonly chi: string;
  readonly massless: boolean;
}

const TEXTS = ["tree", "miss", "invisible", "where", "btag", "weight", "units", "object", "cut"] as const;
const SWITCHES = ["degrees", "skipBad", "allowUnfinished"] as const;

export type TextChoice = (typeof TEXTS)[number];
export type SwitchChoice = (typeof SWITCHES)[number];

/** How one file is read. */
export type Choices = Record<TextChoice, string> & Record<SwitchChoice, boolean>;

export function toDefinition({
  pairing,
  visible,
  vis1 = "",
  vis2 = "",
  chi = "",
  massless = false,
}: ComputeOptions): Definition {
  return { objects: pairing ?? visible ?? NAMED_SIDES, vis1, vis2, chi: String(chi), massless };
}

export function toChoices(options: ComputeOptions): Choices {
  const textOf = (name: TextChoice): string =>
    [options[name] ?? ""].flat().join(name === "invisible" ? ", " : `${SEPARATOR} `);
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, textOf(name)]),
    ...SWITCHES.map((name) => [name, options[name] ?? false]),
  ]) as Choices;
}

/** Of the definitions that files suggest, the first whose objects they all have. */
export function commonDefinition(
  suggestions: readonly ComputeOptions[],
  descriptions: readonly EventDescription[],
): Definition {
  const suitsAll = ({ visible }: ComputeOptions): boolean =>
    visible !== undefined && descriptions.every((description) => description.visible.includes(visible));
  return toDefinition(suggestions.find(suitsAll) ?? suggestions[0]);
}

export function objectsText(objects: string): string {
  if (objects === NAMED_SIDES) return "Name each side";
  if (objects === "hemispheres") return "Two hemispheres";
  return PAIRINGS[objects as keyof typeof PAIRINGS] ?? `Two leading ${objects.replace("bjets", "b jets")}`;
}

function given<Value>(text: string, parse: (text: string) => Value): Value | undefined {
  return text.trim() === "" ? undefined : parse(text.trim());
}

function parseChi(text: string): number {
  try {
    return parseNonNegative(text);
  } catch (error) {
    throw new Error(`χ: ${messageOf(error)}`, { cause: error });
  }
}

function parsePdgIds(text: string): number[] {
  return text.split(/[\s,]+/).map((word) => {
    if (/^-?\d+$/.test(word)) return Number(word);
    throw new Error(`${quoted(word)} is not a PDG id. List whole numbers, as in 1000022, 5100022.`);
  });
}

function parseItems(text: string): string[] {
  return text.split(SEPARATOR).flatMap((item) => item.trim() || []);
}

export function definitionOptions({ objects, vis1, vis2, chi, massless }: Definition): ComputeOptions {
  const sides =
    objects === NAMED_SIDES
      ? { vis1: given(vis1, String), vis2: given(vis2, String) }
      : { [objects in PAIRINGS ? "pairing" : "visible"]: objects };
  return { ...sides, chi: given(chi, parseChi), massless: massless || undefined };
}

export function toOptions(choices: Choices): ComputeOptions {
  const parserOf = (name: TextChoice): ((text: string) => unknown) =>
    name === "invisible" ? parsePdgIds : name === "object" || name === "cut" ? parseItems : String;
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, given(choices[name], parserOf(name))]),
    ...SWITCHES.map((name) => [name, choices[name] || undefined]),
  ]);
}
