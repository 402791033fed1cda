import type { Batch } from "@stransverse/formats";
import type { TransverseMomentum } from "@stransverse/lorentz";
import type { Choice, SidesOptions } from "@stransverse/variables";
import { MTGEN_MAX_OBJECTS, mtGen } from "@stransverse/variables";
import { type Pairing, pairedMt2 } from "@stransverse/variables";
import { allOf } from "../arrays";
import type { Catalogue } from "../objects/catalogue";
import { picked } from "../objects/collection";
import { eventObjects, fourVectors } from "../objects/sums";
import type { ObjectKind } from "../options";
import { cached } from "../plan";
import type { Sides } from "./sides";
import { type Values, solutionOf, valueAt } from "./solution";

type Common = SidesOptions & { miss: TransverseMomentum };
type Search = (batch: Batch, events: readonly number[], common: (event: number) => Common) => (Choice | null)[];

function searching(search: Search, massless: boolean | undefined): Sides["solver"] {
  return (miss, masses, wanted) => {
    const missing = fourVectors(miss.field, "nothing");
    return cached((batch) => {
      const mask = wanted(batch);
      const events = [...mask.keys()].filter((event) => mask[event]);
      const [missAt, first, second] = [missing(batch), masses.mInvis1?.(batch), masses.mInvis2?.(batch)];
      const at = (values: Values | undefined, event: number): number | undefined =>
        values === undefined ? undefined : valueAt(values, event);
      const common = (i: number): Common => ({
        miss: missAt(i),
        mInvis1: at(first, i),
        mInvis2: at(second, i),
        massless,
      });
      return solutionOf(batch.length, events, search(batch, events, common));
    });
  };
}

const PAIRING_NOTES: Readonly<Record<Pairing, string>> = {
  bb: "mT2(bb), with the two leptons added to the missing momentum",
  blbl: "mT2(bl,bl), paired for the smaller MT2",
  "blbl-mass": "mT2(bl,bl), paired for the smaller of the larger m(bl)",
  amt2: "amT2, the smaller MT2(l + b, b')",
};

export function pairingSides(catalogue: Catalogue, pairing: Pairing): Sides {
  const { massless } = catalogue.plan.options;
  const leptonCount = pairing === "amt2" ? 1 : 2;
  const [leptons, bjets] = [catalogue.kind("leptons"), catalogue.kind("bjets")];
  // Where no mass of a sum is needed, a table that lacks eta will do.
  const detail = massless && pairing !== "blbl-mass" ? "nothing" : pairing === "bb" ? "mass" : "all";
  const leptonsOf = eventObjects(leptons, pairing === "bb" ? "nothing" : detail, leptonCount);
  const bjetsOf = eventObjects(bjets, detail, 2);
  catalogue.plan.notes.add(`Variable: ${PAIRING_NOTES[pairing]}, from the leptons and b jets of highest pT.`);
  const search: Search = (batch, events, common) => {
    const [leptonsAt, bjetsAt] = [leptonsOf(batch), bjetsOf(batch)];
    const tops = events.map((event) => ({ ...common(event), leptons: leptonsAt(event), bjets: bjetsAt(event) }));
    return pairedMt2(pairing, tops);
  };
  return {
    needs: `two b jets and ${leptonCount === 1 ? "a lepton" : "two leptons"}`,
    present: allOf([picked(leptons, leptonCount - 1).present, picked(bjets, 1).present]),
    solver: searching(search, massless),
  };
}

export function mtGenSides(catalogue: Catalogue, kind: ObjectKind): Sides {
  const { file, options, notes } = catalogue.plan;
  const collection = catalogue.kind(kind);
  const objectsOf = eventObjects(collection, options.massless ? "nothing" : "all");
  notes.add(`Variable: MTGen, the least MT2 over all splits of the ${kind}.`);
  const search: Search = (batch, events, common) => {
    const objectsAt = objectsOf(batch);
    const splits = events.map((event) => ({ ...common(event), objects: objectsAt(event) }));
    const crowded = splits.findIndex(({ objects }) => objects.length > MTGEN_MAX_OBJECTS);
    if (crowded < 0) return mtGen(splits);
    throw new Error(
      `${file.name}, entry ${batch.entries[events[crowded]]}: ${splits[crowded].objects.length} ${kind}, and MTGen ` +
        `takes at most ${MTGEN_MAX_OBJECTS}. Raise --min-pt, or add --where "count(${kind}) <= ${MTGEN_MAX_OBJECTS}".`,
    );
  };
  return {
    needs: `two ${kind}`,
    present: picked(collection, 1).present,
    ingredients: collection,
    solver: searching(search, options.massless),
  };
}
