import { type Pairing, pairedMt2Batch } from "@stransverse/variables";
import { type PhysicsObject, picked } from "../../2-objects/collection";
import type { EventObjects } from "../../2-objects/event-objects";
import { fourVectors, summed } from "../../2-objects/sums";
import { type Sides, searchSettings, searched } from "../sides";
import type { PairingRule } from "./pairing";

function topPairSides(objects: EventObjects, pairing: Pairing, description: string): Sides {
  const { options, notes } = objects.job;
  const leading = (kind: string, count: number): PhysicsObject[] =>
    Array.from({ length: count }, (_, rank) => picked(objects.kind(kind), rank));
  const [leptons, bjets] = [leading("leptons", pairing === "amt2" ? 1 : 2), leading("bjets", 2)];
  // Where no mass of a sum is needed, a table that lacks eta will do.
  const detail = options.massless && pairing !== "blbl-mass" ? "nothing" : pairing === "bb" ? "mass" : "all";
  const leptonVectors = leptons.map(({ property }) => fourVectors(property, pairing === "bb" ? "nothing" : detail));
  const bjetVectors = bjets.map(({ property }) => fourVectors(property, detail));
  notes.add(`Variable: ${description}, from the leptons and b jets of highest pT.`);
  const needs = [
    { what: "two b jets", isMet: bjets[1].isPresent },
    { what: leptons.length === 1 ? "a lepton" : "two leptons", isMet: leptons[leptons.length - 1].isPresent },
  ];
  return {
    what: needs.map(({ what }) => what).join(" and "),
    needs,
    candidates: () =>
      pairing === "bb"
        ? [bjets]
        : [bjets, bjets.toReversed()].map((jets) => jets.map((jet, k) => summed([...leptons.slice(k, k + 1), jet]))),
    distinct: [bjets, leptons].flatMap(([one, other]) => (other ? [[one, other] as const] : [])),
    solve(miss, masses) {
      const settings = searchSettings(miss, masses, options.massless);
      return searched((events, out) => {
        const [leptons, bjets] = [leptonVectors, bjetVectors].map((vectors) => vectors.map((of) => of(events)));
        return pairedMt2Batch(pairing, { leptons, bjets, ...settings(events) }, { out });
      });
    },
  };
}

function topPair<Name extends Pairing>(name: Name, description: string): PairingRule<Name> {
  return { name, sides: (objects) => topPairSides(objects, name, description) };
}

export const bb = topPair("bb", "mT2(bb), with the two leptons added to the missing momentum");
export const blbl = topPair("blbl", "mT2(bl,bl), paired for the smaller MT2");
export const blblMass = topPair("blbl-mass", "mT2(bl,bl), paired for the smaller of the larger m(bl)");
export const amt2 = topPair("amt2", "amT2, the smaller MT2(l + b, b')");
