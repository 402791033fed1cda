// MCT of the two sides, corrected for their recoil against the rest of the event.
import { type ColumnsOf, type MctEvent, mctCorrectedBatch, mctPerpendicularBatch } from "@stransverse/variables";
import { type Formula, constant, formula } from "../../../columns/formula";
import type { Rows } from "../../../columns/rows";
import { option } from "../../../wording";
import { fourVectors, summed } from "../../2-objects/sums";
import { type Sides, type Solution, asFormula } from "../../3-sides/sides";
import type { Demands } from "../demands";
import type { Extra } from "./extra";

/** MT2's inputs are transverse, so a side's pz comes from the pair whose momenta the search took. */
function pzOf(side: 0 | 1, { inputs }: Solution, sides: Sides): Formula {
  if (sides.pair) return sides.pair[side].property("pz");
  if (!sides.candidates) {
    throw new Error(`mct_corr needs the pz of each side, which ${option("mtgen")} does not give. mct_perp needs none.`);
  }
  const chosen = [inputs.px1, inputs.py1, inputs.px2, inputs.py2].map(asFormula);
  const candidates = sides.candidates().map((pair) => ({
    transverse: pair.flatMap(({ property }) => [property("px"), property("py")]),
    pz: pair[side].property("pz"),
  }));
  return formula((events) => {
    const [out, nearest] = [events.column().fill(NaN), events.column().fill(Infinity)];
    for (const { transverse, pz } of candidates) {
      const [distance, values] = [events.column().fill(0), pz(events)];
      transverse.forEach((component, k) => {
        const [own, wanted] = [component(events), chosen[k](events)];
        for (let i = 0; i < out.length; i++) distance[i] += Math.abs(own[i] - wanted[i]);
      });
      for (let i = 0; i < out.length; i++) {
        if (!(distance[i] < nearest[i])) continue;
        nearest[i] = distance[i];
        out[i] = values[i];
      }
    }
    return out;
  });
}

function mctColumns(
  solution: Solution,
  sides: Sides,
  demands: Demands,
  withPz: boolean,
): (events: Rows) => ColumnsOf<MctEvent> {
  const { inputs } = solution;
  const [vis1, vis2] = ([1, 2] as const).map((k) => {
    const pz = withPz ? pzOf(k === 1 ? 0 : 1, solution, sides) : constant(0);
    const parts: Record<string, Formula> = {
      mass: asFormula(inputs[`mVis${k}`]),
      px: asFormula(inputs[`px${k}`]),
      py: asFormula(inputs[`py${k}`]),
      pz,
    };
    return fourVectors((name) => parts[name], "all");
  });

  const text = demands.setting("downstream");
  if (text === undefined) {
    const [px, py] = [inputs.pxMiss, inputs.pyMiss].map(asFormula);
    return (events) => ({ vis1: vis1(events), vis2: vis2(events), miss: { px: px(events), py: py(events) } });
  }
  const rest = summed([...demands.objects.terms(text, option("downstream")).keys()]);
  demands.need(text, rest.isPresent);
  const downstream = fourVectors(rest.property, withPz ? "all" : "nothing");
  // Not MT2's own, to which the pairing bb has added the leptons.
  const miss = fourVectors(demands.miss().property, "nothing");
  return (events) => ({ vis1: vis1(events), vis2: vis2(events), downstream: downstream(events), miss: miss(events) });
}

function downstreamNote({ objects }: Demands): string {
  const { downstream } = objects.job.options;
  return downstream === undefined
    ? `nothing downstream (${option("downstream")} names it)`
    : `${downstream} downstream`;
}

function colliderEnergy(demands: Demands): number {
  const { file, notes, definitions } = demands.objects.job;
  const given = demands.setting("sqrtS");
  const sqrtS = given ?? file.centreOfMassEnergy;
  if (sqrtS === undefined) {
    throw new Error(
      `mct_corr needs the collider's energy, and ${file.name} does not state its beams. ` +
        `Give it in GeV, as in ${option("sqrtS", 13600)}.`,
    );
  }
  const origin = given === undefined ? " from the file's beams" : "";
  notes.add(`mct_corr: √s = ${sqrtS} GeV${origin}, and ${downstreamNote(demands)}.`);
  definitions["√s"] = `${sqrtS} GeV`;
  return sqrtS;
}

/** An energy in TeV would pass for a very slow collider. */
function watchEnergy(
  { objects: { job } }: Demands,
  columns: (events: Rows) => ColumnsOf<MctEvent>,
  sqrtS: number,
): void {
  job.openingWatches.push((events) => {
    const { px, py } = columns(events).vis1;
    if (!px.some((x, i) => Math.hypot(x, py[i]) > sqrtS)) return [];
    return [{ text: `${job.file.name} has a side whose pT is above √s = ${sqrtS} GeV. ${option("sqrtS")} is in GeV.` }];
  });
}

export const mctCorrected: Extra<"mct_corr"> = {
  name: "mct_corr",
  compute(solution, sides, demands) {
    const [sqrtS, columns] = [colliderEnergy(demands), mctColumns(solution, sides, demands, true)];
    watchEnergy(demands, columns, sqrtS);
    const values = formula((events) => mctCorrectedBatch({ ...columns(events), sqrtS }, { out: events.column() }));
    return [{ values: demands.checked("mct_corr", values) }];
  },
};

export const mctPerpendicular: Extra<"mct_perp"> = {
  name: "mct_perp",
  compute(solution, sides, demands) {
    const columns = mctColumns(solution, sides, demands, false);
    demands.objects.job.notes.add(`mct_perp: ${downstreamNote(demands)}.`);
    const values = formula((events) => mctPerpendicularBatch(columns(events), { out: events.column() }));
    return [{ values: demands.checked("mct_perp", values) }];
  },
};
