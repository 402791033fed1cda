// Sides that the user names: one pair, or several of which the least MT2 counts.
import { leastMt2Batch } from "@stransverse/variables";
import { allOf, operation } from "../../columns/arithmetic";
import { type Formula, formula } from "../../columns/formula";
import { commaSeparated } from "../../expression/parse";
import { listed, option } from "../../wording";
import type { PhysicsObject } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { summed } from "../2-objects/sums";
import type { Job } from "../job";
import { type Input, type Sides, asFormula, byInput, columnsOf, fixedSides, inputsOf, searched } from "./sides";

interface NamedPair {
  readonly pair: readonly [PhysicsObject, PhysicsObject];
  readonly distinct: Sides["distinct"];
  readonly needs: Sides["needs"];
}

/** Zeros may be a real particle at rest, so the result stands; but more often they pad a table. */
function watchZeros(job: Job, object: PhysicsObject, name: string): void {
  const [px, py] = [object.property("px"), object.property("py")];
  const text =
    `${name} is all zeros in some events of ${job.file.name}, and is taken as a particle without momentum. ` +
    `If zeros mean that it is absent, add ${option("where", `${name}.pt > 0`)}.`;
  job.watches.push((events) => {
    const [x, y] = [px(events), py(events)];
    for (let i = 0; i < x.length; i++) if (x[i] === 0 && y[i] === 0) return [{ text }];
    return [];
  });
}

function namedPair(
  objects: EventObjects,
  texts: readonly string[],
  origins: readonly string[],
  needed: boolean,
): NamedPair {
  const [first, second] = texts.map((text, side) => objects.terms(text, origins[side], needed));
  if ([...first.keys()].some((term) => second.has(term))) {
    throw new Error(`The sides ${listed(texts)} use one object twice. Each belongs to one side, once.`);
  }
  for (const [term, name] of [...first, ...second]) watchZeros(objects.job, term, name);
  const [ones, others] = [[...first.keys()], [...second.keys()]];
  return {
    needs: [...first, ...second].map(([term, what]) => ({ what, isMet: term.isPresent })),
    pair: [summed(ones), summed(others)],
    distinct: ones.flatMap((one) => others.map((other) => [one, other] as const)),
  };
}

export function namedSides(objects: EventObjects, vis1: string, vis2: string): Sides {
  const { job } = objects;
  const { pair, distinct, needs } = namedPair(objects, [vis1, vis2], [option("vis1"), option("vis2")], true);
  job.definitions.sides = listed([vis1, vis2]);
  return { ...fixedSides(listed([vis1, vis2]), needs, pair, job.options.massless), distinct };
}

/** `own` where the condition holds, and else `other`. */
function either(condition: Formula, own: Input, other: Input): Input {
  if (own === other) return own;
  const [first, second] = [own, other].map(asFormula);
  return formula((events) => {
    const [holds, a, b, out] = [condition(events), first(events), second(events), events.column()];
    for (let i = 0; i < out.length; i++) out[i] = holds[i] ? a[i] : b[i];
    return out;
  });
}

/** The least MT2 over pairs of sides such as "lep1+b1, lep2+b2". An event needs the objects of one pair at least. */
export function leastOverSides(objects: EventObjects, list: readonly string[]): Sides {
  const { job } = objects;
  const pairs = list.map((text) => {
    const [texts, origin] = [commaSeparated(text), option("sides", [text])];
    if (texts.length !== 2)
      throw new Error(`${origin} is not two sides with a comma between, as in "lep1+b1, lep2+b2".`);
    return namedPair(objects, texts, [origin, origin], false);
  });
  const isPresent = pairs.map(({ pair }) => allOf(pair.map((side) => side.isPresent)));
  job.notes.add(`Variable: the least MT2 over those of the ${list.length} pairs of sides whose objects an event has.`);
  const what = "the objects of any pair of sides";
  return {
    what,
    needs: [{ what, isMet: isPresent.reduce((any, next) => operation(any, "||", next)) }],
    candidates: () => pairs.map(({ pair }) => pair),
    distinct: pairs.flatMap(({ distinct }) => distinct),
    solve(miss, masses) {
      const own = pairs.map(({ pair }) => inputsOf(pair, miss, masses, job.options.massless));
      // Where an event lacks a pair's objects, a pair that it has stands in, which leaves the least as it is.
      const standIn = own.reduceRight((later, inputs, k) =>
        byInput((name) => either(isPresent[k], inputs[name], later[name])),
      );
      const candidates = own.map((inputs, k) => byInput((name) => either(isPresent[k], inputs[name], standIn[name])));
      return searched((events, out) =>
        leastMt2Batch(
          candidates.map((inputs) => columnsOf(inputs, events)),
          { out },
        ),
      );
    },
  };
}
