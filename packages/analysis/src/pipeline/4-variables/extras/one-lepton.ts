// MT2W and topness, which choose their own objects and so need no sides.
import { type JetColumns, TOP_DECAY_DEFAULTS, leastModifiedTopnessBatch, leastMt2wBatch } from "@stransverse/variables";
import { operation } from "../../../columns/arithmetic";
import { type Formula, formula } from "../../../columns/formula";
import type { Rows } from "../../../columns/rows";
import { option } from "../../../wording";
import { type Collection, filtered, hasAtLeast, picked } from "../../2-objects/collection";
import type { EventObjects } from "../../2-objects/event-objects";
import { type Detail, fourVectors } from "../../2-objects/sums";
import { fourVectorLists } from "../../3-sides/groupings";
import { watchScale } from "../../3-sides/plausibility";
import type { Demands } from "../demands";
import type { EventExtra } from "./extra";

type Columns = Pick<Parameters<typeof leastMt2wBatch>[0], "lepton" | "miss"> & JetColumns;

const JET_RULE = "the leading lepton and the jets of CMS's rule";

/** The rule has a case for events without a tag, so a file without any can do. */
function jetsAndTags(objects: EventObjects): [jets: Collection, bjets: Collection] {
  const { kinds, job } = objects;
  if (kinds.sources("bjets").length > 0) {
    return [objects.kind(kinds.sources("jets").length > 0 ? "jets" : "bjets"), objects.kind("bjets")];
  }
  const jets = objects.kind("jets");
  const text = `${job.file.name} has no b tag that is known, so all jets count as untagged. Give one with ${option("btag")}.`;
  job.warnings.push({ text });
  return [jets, filtered(jets, (rows) => rows.column().fill(0))];
}

const either = (a: Formula, b: Formula): Formula => operation(a, "||", b);

/** The tagged jets need not be among the others. */
function hasTwo(jets: Collection, bjets: Collection): Formula {
  const differIn = (name: string): Formula =>
    operation(picked(jets, 0).property(name), "!=", picked(bjets, 0).property(name));
  return [hasAtLeast(jets, 2), hasAtLeast(bjets, 2), differIn("px"), differIn("py")].reduce(either);
}

function oneLeptonColumns(demands: Demands, jetCount: 1 | 2, detail: Detail): (events: Rows) => Columns {
  const { objects } = demands;
  const [lepton, [jets, bjets], miss] = [picked(objects.kind("leptons"), 0), jetsAndTags(objects), demands.miss()];
  if (!demands.besideMt2) watchScale(objects, [[lepton, picked(jets, 0)]], miss);
  demands.need("a lepton", lepton.isPresent);
  if (jetCount === 2) demands.need("two jets", hasTwo(jets, bjets));
  else demands.need("a jet", either(hasAtLeast(jets, 1), hasAtLeast(bjets, 1)));

  const [ofLepton, ofMiss] = [fourVectors(lepton.property, detail), fourVectors(miss.property, "nothing")];
  const [ofJets, ofBjets] = [fourVectorLists(jets, detail), fourVectorLists(bjets, detail)];
  return (events) => ({ lepton: ofLepton(events), miss: ofMiss(events), jets: ofJets(events), bjets: ofBjets(events) });
}

export const mt2w: EventExtra<"mt2w"> = {
  name: "mt2w",
  ofEvent(demands) {
    const columns = oneLeptonColumns(demands, 2, "all");
    const mW = demands.setting("wMass") ?? TOP_DECAY_DEFAULTS.mW;
    demands.objects.job.notes.add(`mt2w: from ${JET_RULE}, with a W mass of ${mW} GeV. Infinity means no solution.`);
    return formula((events) => leastMt2wBatch({ ...columns(events), mW }, { out: events.column() }));
  },
};

export const topness: EventExtra<"topness_mod"> = {
  name: "topness_mod",
  ofEvent(demands) {
    const columns = oneLeptonColumns(demands, 1, "mass");
    const constants = {
      mW: demands.setting("wMass") ?? TOP_DECAY_DEFAULTS.mW,
      mTop: demands.setting("topMass") ?? TOP_DECAY_DEFAULTS.mTop,
      widthW: demands.setting("wWidth") ?? TOP_DECAY_DEFAULTS.widthW,
      widthTop: demands.setting("topWidth") ?? TOP_DECAY_DEFAULTS.widthTop,
    };
    const { mW, mTop, widthW, widthTop } = constants;
    demands.objects.job.notes.add(
      `topness_mod: from ${JET_RULE}, with a W mass of ${mW} and a top mass of ${mTop} GeV, ` +
        `and widths of ${widthW} and ${widthTop} GeV. -Infinity means an exact fit.`,
    );
    return formula((events) =>
      leastModifiedTopnessBatch({ ...columns(events), ...constants }, { out: events.column() }),
    );
  },
};
