import { type FourVector, type TransverseMomentum, sumFourVectors } from "@stransverse/lorentz";
import { mt2Batch } from "@stransverse/mt2";
import type { Choice, ChoiceColumns, SidesColumns, SidesOptions } from "../choice";
import { checkSides, invisibleMasses, readChoices, searchObjects } from "../choice";
import type { FourVectorColumns, MomentumColumns } from "../columns";
import { FOUR_VECTOR, MOMENTUM, columnsOf, workingColumns } from "../columns";
import { mt2Score, takeLeast } from "../least";
import { sumInto } from "../sums";
import { type Pairing, ruleOf } from "./list";
import type { PairingRule } from "./rule";

export interface TopEvent extends SidesOptions {
  /** The first two are used; by `amt2` only the first. */
  readonly leptons: readonly FourVector[];
  /** The first two are used. */
  readonly bjets: readonly FourVector[];
  readonly miss: TransverseMomentum;
}

/** Events that all have the objects that the pairing needs. */
export interface TopColumns extends SidesColumns {
  /** Every event's first lepton, then every event's second, which `amt2` does without. */
  readonly leptons: readonly FourVectorColumns[];
  /** Every event's first b jet, then every event's second. */
  readonly bjets: readonly FourVectorColumns[];
}

const BJETS = 2;

/** Working space for each sum of a call, made when a pairing first needs that many. */
const sumSpaces: ((length: number) => FourVectorColumns)[] = [];

/** The MT2 of each top-pair event, with the sides that gave it. Null for an event that lacks the objects. */
export function pairedMt2(pairing: Pairing, events: readonly TopEvent[]): (Choice | null)[] {
  const rule = ruleOf(pairing);
  const complete = ({ leptons, bjets }: TopEvent): boolean => bjets.length >= BJETS && leptons.length >= rule.leptons;
  return searchObjects(events, complete, rule.invisibleMasses, (group, sides) => {
    const leading = (kind: "leptons" | "bjets", length: number): FourVectorColumns[] =>
      Array.from({ length }, (_, k) => group.map((event) => event[kind][k])).map((all) => columnsOf(FOUR_VECTOR, all));
    const columns = { ...sides, leptons: leading("leptons", rule.leptons), bjets: leading("bjets", BJETS) };
    const winners = new Uint8Array(group.length);
    return {
      choices: pair(rule, columns, {}, winners),
      objects(i) {
        const { side1, side2, unseen = [] } = rule.splits(group[i].leptons, group[i].bjets)[winners[i]];
        const [vis1, vis2] = [side1, side2].map((side) => (side.length === 1 ? side[0] : sumFourVectors(side)));
        const miss = unseen.reduce((sum, { px, py }) => ({ px: sum.px + px, py: sum.py + py }), group[i].miss);
        return { vis1, vis2, miss };
      },
    };
  });
}

/** `pairedMt2` on columns. */
export function pairedMt2Batch(
  pairing: Pairing,
  events: TopColumns,
  options: { readonly out?: ChoiceColumns } = {},
): ChoiceColumns {
  return pair(ruleOf(pairing), events, options);
}

function pair(
  rule: PairingRule,
  events: TopColumns,
  options: { readonly out?: ChoiceColumns },
  winners?: Uint8Array,
): ChoiceColumns {
  const checks = checkSides(events, ["leptons", "bjets"]);
  for (let k = 0; k < rule.leptons; k++) checks.columns(`leptons[${k}]`, events.leptons?.[k], FOUR_VECTOR);
  for (let k = 0; k < BJETS; k++) checks.columns(`bjets[${k}]`, events.bjets?.[k], FOUR_VECTOR);
  const out = readChoices(checks, options);

  let spacesUsed = 0;
  const space = (): FourVectorColumns => (sumSpaces[spacesUsed++] ??= workingColumns(FOUR_VECTOR))(checks.length);
  const sumOf = (terms: readonly FourVectorColumns[]): FourVectorColumns =>
    terms.length === 1 ? terms[0] : sumInto(space(), terms);
  const sides = rule.splits(events.leptons, events.bjets).map(({ side1, side2, unseen }) => ({
    vis1: sumOf(side1),
    vis2: sumOf(side2),
    miss: unseen ? addMomenta(space(), events.miss, unseen) : events.miss,
  }));
  const [mInvis1, mInvis2] = invisibleMasses(events, rule.invisibleMasses);
  const candidates = sides.map(({ vis1, vis2, miss }) => ({
    ...{ mVis1: events.massless ? 0 : vis1.mass, px1: vis1.px, py1: vis1.py },
    ...{ mVis2: events.massless ? 0 : vis2.mass, px2: vis2.px, py2: vis2.py },
    ...{ pxMiss: miss.px, pyMiss: miss.py, mInvis1, mInvis2 },
  }));

  if (rule.least === "mt2") {
    takeLeast(out, candidates, mt2Score(candidates), winners);
  } else {
    takeLeast(out, candidates, (k, scores) => larger(scores, sides[k].vis1.mass, sides[k].vis2.mass), winners);
    mt2Batch(out.inputs, { out: out.mt2 });
  }
  return out;
}

function addMomenta(out: MomentumColumns, first: MomentumColumns, others: readonly MomentumColumns[]): MomentumColumns {
  for (const key of MOMENTUM) {
    const sums = out[key];
    sums.set(first[key]);
    for (const { [key]: values } of others) for (let i = 0; i < sums.length; i++) sums[i] += values[i];
  }
  return out;
}

function larger(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = Math.max(a[i], b[i]);
}
