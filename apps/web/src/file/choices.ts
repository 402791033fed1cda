import type { ComputeOptions } from "@stransverse/analysis";
import { messageOf } from "../errors";
import { parseNonNegative, quoted } from "../numbers";

/** The value of `objects` under which each side is named on its own. */
export const NAMED_SIDES = "named";

export const PAIRINGS = {
  bb: "mT2(bb), leptons as missing",
  blbl: "mT2(bl,bl), the smaller MT2",
  "blbl-mass": "mT2(bl,bl), the smaller m(bl)",
  amt2: "amT2, with one lepton",
} satisfies Record<NonNullable<ComputeOptions["pairing"]>, string>;

const TEXTS = ["vis1", "vis2", "miss", "chi", "invisible", "where", "btag", "weight", "units"] as const;
const SWITCHES = ["massless", "skipBad", "allowUnfinished"] as const;

export type TextChoice = (typeof TEXTS)[number];
export type SwitchChoice = (typeof SWITCHES)[number];

/** The options form as typed. An empty text is an option that is not given. */
export type Choices = Record<TextChoice | "objects", string> & Record<SwitchChoice, boolean>;

export function toChoices(options: ComputeOptions): Choices {
  return Object.fromEntries([
    ["objects", options.pairing ?? options.visible ?? NAMED_SIDES],
    ...TEXTS.map((name) => [name, String(options[name] ?? "")]),
    ...SWITCHES.map((name) => [name, options[name] ?? false]),
  ]) as Choices;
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

export function toOptions(choices: Choices): ComputeOptions {
  const { objects } = choices;
  const given = <Value>(name: TextChoice, parse: (text: string) => Value): Value | undefined =>
    choices[name].trim() === "" ? undefined : parse(choices[name].trim());
  const sides =
    objects === NAMED_SIDES
      ? { vis1: given("vis1", String), vis2: given("vis2", String) }
      : { [objects in PAIRINGS ? "pairing" : "visible"]: objects };
  return {
    ...sides,
    miss: given("miss", String),
    chi: given("chi", parseChi),
    invisible: given("invisible", parsePdgIds),
    where: given("where", String),
    btag: given("btag", String),
    weight: given("weight", String),
    units: given("units", String) as ComputeOptions["units"],
    massless: choices.massless || undefined,
    skipBad: choices.skipBad || undefined,
    allowUnfinished: choices.allowUnfinished || undefined,
  };
}
