import { abs, not, operation } from "../../columns/arithmetic";
import { loops } from "../../columns/compiled";
import { type Formula, type UnaryLoop, unary } from "../../columns/formula";
import { type Scope, compile } from "../../expression/compile";
import { type Node, namesIn, parseExpression } from "../../expression/parse";
import type { ComputeOptions } from "../../options/options";
import { option } from "../../wording";
import { type Collection, type PhysicsObject, filtered, ownersOf } from "./collection";
import { deltaR } from "./delta-r";
import { entryOf } from "./stored";

/** What a condition on objects may know beside the objects themselves. */
export interface CutContext {
  /** Names the file and the objects in a warning. */
  readonly subject: string;
  /** The objects that `deltaR(leptons)` names. */
  others(node: Node): Collection | PhysicsObject;
}

export interface ObjectCut {
  /** As messages name it. */
  readonly label: string;
  /** The kind or object that it is for; all objects if absent. */
  readonly target?: string;
  readonly removesOverlap?: boolean;
  apply(collection: Collection, context: CutContext): Collection;
}

/** A property for a condition. An object that is there without it would otherwise pass or fail unnoticed. */
function watched(collection: Collection, name: string, { subject }: CutContext): Formula {
  const property = collection.property(name);
  let hasWarned = false;
  return (objects) => {
    const values = property(objects);
    const first = hasWarned ? -1 : loops.firstOutside(values, -Infinity, Infinity);
    if (first >= 0) {
      const entry = entryOf(collection.lists(objects.chunk), first);
      objects.chunk.warn(`${subject} with an empty or NaN ${name}, first in entry ${entry}. A cut cannot judge those.`);
      hasWarned = true;
    }
    return values;
  };
}

function objectScope(collection: Collection, context: CutContext): Scope {
  return {
    value(reference) {
      if (reference.type === "name") return watched(collection, reference.name, context);
      throw new Error("A condition on objects names their own properties, as in pt > 30 && abs(eta) < 2.4.");
    },
    functions: {
      deltaR(operands) {
        if (operands.length !== 1) throw new Error("On objects, deltaR takes the others, as in deltaR(leptons) > 0.4.");
        const eventsOf: Parameters<typeof deltaR>[1] = ({ chunk }) => ownersOf(collection.lists(chunk).offsets, chunk);
        return deltaR(collection.property, eventsOf, context.others(operands[0]));
      },
    },
  };
}

export function satisfying(collection: Collection, condition: Node, context: CutContext): Collection {
  return filtered(collection, compile(condition, objectScope(collection, context)));
}

function parseCut(text: string): ObjectCut {
  const [, target, condition] = /^\s*([\w.]+)\s*:(.*)$/s.exec(text) ?? [text, undefined, text];
  const node = parseExpression(condition, option("cut"));
  return {
    label: option("cut", [text]),
    target,
    removesOverlap: namesIn(node, "call").includes("deltaR"),
    apply: (collection, context) => satisfying(collection, node, context),
  };
}

/** The limits let NaN through, so that it is reported and not silently dropped. */
export function objectCuts({ minPt, maxEta, cut = [] }: ComputeOptions): ObjectCut[] {
  const limits: ObjectCut[] = [];
  if (minPt !== undefined) {
    const isEnough: UnaryLoop = (pt, out) => loops.isNotBelow(pt, minPt, out);
    const apply: ObjectCut["apply"] = (all) => filtered(all, unary(isEnough, all.property("pt")));
    limits.push({ label: option("minPt"), apply });
  }
  if (maxEta !== undefined) {
    const apply: ObjectCut["apply"] = (all, context) =>
      filtered(all, not(operation(abs(watched(all, "eta", context)), ">", maxEta)));
    limits.push({ label: option("maxEta"), apply });
  }
  return [...limits, ...cut.map(parseCut)];
}
