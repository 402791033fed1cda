import { shared } from "../../columns/formula";
import type { PhysicsObject } from "../2-objects/collection";
import { fromComponents } from "../2-objects/sums";
import { chooseSides } from "../3-sides/choose";
import { massPoints } from "../3-sides/invisible-masses";
import { watchCopies, watchScale } from "../3-sides/plausibility";
import { INPUT_NAMES, type Need, type Sides, type Solution, asFormula } from "../3-sides/sides";
import type { Validity } from "../5-selection/selection";
import type { Demands } from "./demands";
import type { Extra } from "./extras/extra";
import type { ResultColumn } from "./result-column";

/** MT2 as the options define it, with what can be computed beside it. */
export interface Mt2Variable {
  readonly sides: Sides;
  readonly miss: PhysicsObject;
  /** All that an event must have, in words. */
  readonly what: string;
  readonly needs: readonly Need[];
  /** One for each invisible mass. */
  readonly columns: readonly ResultColumn[];
  readonly validities: readonly Validity[];
  extra(extra: Extra): readonly ResultColumn[];
  /** The sides that expressions call vis1 and vis2. A search has them only for one invisible mass. */
  readonly pair?: readonly PhysicsObject[];
}

function validityOf({ mt2, inputs }: Solution): Validity {
  return {
    values: mt2,
    cause(events, position) {
      const ten = INPUT_NAMES.map((name) => asFormula(inputs[name])(events)[position]);
      const faulty = ten.findIndex((x) => !Number.isFinite(x));
      return faulty < 0 ? "MT2 is too large for a double" : `MT2's input ${INPUT_NAMES[faulty]} is ${ten[faulty]}`;
    },
  };
}

function chosenSide({ inputs }: Solution, side: 1 | 2, { needs }: Sides): PhysicsObject {
  const components = { mass: inputs[`mVis${side}`], px: inputs[`px${side}`], py: inputs[`py${side}`] };
  return {
    isPresent: needs[0].isMet,
    property: fromComponents("A side that a search chose is transverse: it", (name) =>
      name === "pz" ? undefined : asFormula(components[name]),
    ),
  };
}

export function planMt2(demands: Demands): Mt2Variable {
  const { objects } = demands;
  const { job, content } = objects;
  // No other choice of objects would help a file without any missing momentum, so that is said first.
  if (job.options.visible && !content.particles && !content.objects.some((object) => object.missing)) {
    demands.miss();
  }
  const sides = chooseSides(objects);
  const miss = demands.miss();
  const masses = massPoints(objects);
  const points = masses.points.map((point) => ({ suffix: point.suffix, solution: sides.solve(miss, point) }));
  watchScale(objects, sides.distinct, miss);
  watchCopies(job, sides.distinct);
  const sum = job.options.miss?.includes("+") ? job.options.miss : undefined;
  const extra = shared(({ name, columns = [name], usesInvisibleMass, compute }: Extra): ResultColumn[] =>
    (sides.pair && !usesInvisibleMass ? [{ ...points[0], suffix: "" }] : points).flatMap(({ suffix, solution }) =>
      compute(solution, sides, demands).map((column, k) => ({ ...column, name: columns[k] + suffix })),
    ),
  );
  const chosen =
    points.length === 1 ? ([1, 2] as const).map((k) => chosenSide(points[0].solution, k, sides)) : undefined;
  return {
    sides,
    miss,
    what: sum ? `${sides.what}, and ${sum}` : sides.what,
    needs: [...sides.needs, { what: sum ?? "a missing momentum", isMet: miss.isPresent }, ...masses.needs],
    columns: points.map(({ suffix, solution }) => ({ name: `mt2${suffix}`, values: solution.mt2 })),
    validities: points.map(({ solution }) => validityOf(solution)),
    extra,
    pair: sides.pair ?? chosen,
  };
}
