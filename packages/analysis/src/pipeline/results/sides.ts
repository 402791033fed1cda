import { mt2Batch } from "@stransverse/mt2";
import { hemispheres } from "@stransverse/variables";
import { allOf } from "../arrays";
import { computeArguments } from "../command";
import type { Catalogue } from "../objects/catalogue";
import { type Collection, type Single, picked } from "../objects/collection";
import { incompleteObject } from "../objects/stored";
import { eventObjects, fromComponents, summed } from "../objects/sums";
import { type ComputeOptions, OBJECT_KINDS, type ObjectKind } from "../options";
import { type Step, cached } from "../plan";
import { inspectHint, listed, plain } from "../wording";
import { mtGenSides, pairingSides } from "./searches";
import type { InvisibleMasses, Solution, Values } from "./solution";

/** How an event's objects become the two sides of MT2. */
export interface Sides {
  /** What an event must have, as in "two leptons". */
  readonly needs: string;
  readonly present: Step<Uint8Array>;
  /** The sides themselves, unless they are found by a search that depends on the invisible mass. */
  readonly pair?: readonly [Single, Single];
  /** The objects that were divided between the sides, if there can be more than two. */
  readonly ingredients?: Collection;
  /** Events that are not `wanted` may be passed over. */
  solver(miss: Single, masses: InvisibleMasses, wanted: Step<Uint8Array>): Step<Solution>;
}

function fixedSides(needs: string, pair: readonly [Single, Single], massless = false): Sides {
  const zero = (): Values => 0;
  return {
    needs,
    pair,
    present: allOf(pair.map((side) => side.present)),
    solver(miss, { mInvis1 = zero, mInvis2 = zero }) {
      const [mVis1, mVis2] = pair.map((side) => (massless ? zero : side.field("mass")));
      const [px1, px2, pxMiss] = [...pair, miss].map((object) => object.field("px"));
      const [py1, py2, pyMiss] = [...pair, miss].map((object) => object.field("py"));
      const steps = Object.entries({ mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 });
      return cached((batch) => {
        const inputs = Object.fromEntries(steps.map(([name, step]) => [name, step(batch)])) as Solution["inputs"];
        return { inputs, mt2: mt2Batch(inputs) };
      });
    },
  };
}

function leadingSides(catalogue: Catalogue, kind: ObjectKind): Sides {
  const objects = catalogue.kind(kind);
  const sources = new Set(catalogue.layout.members[kind].map(({ object }) => object));
  const [first] = sources;
  if (sources.size === 1 && !first.list) {
    throw new Error(
      `${catalogue.plan.file.name} has columns for one of the ${kind} only, ${first.name}. ` +
        `Name the two sides with --vis1 and --vis2. ${catalogue.available()}`,
    );
  }
  const origin = catalogue.layout.particles ? "the final-state particles" : listed([...sources].map((o) => o.name));
  catalogue.plan.notes.add(`Visible: the two ${kind} of highest pT, from ${origin}.`);
  return fixedSides(`two ${kind}`, [picked(objects, 0), picked(objects, 1)], catalogue.plan.options.massless);
}

function hemisphereSides(catalogue: Catalogue): Sides {
  const jets = catalogue.kind("jets");
  const objects = eventObjects(jets, "all");
  const found = cached((batch) => {
    const of = objects(batch);
    return Array.from({ length: batch.length }, (_, event) => hemispheres(of(event)));
  });
  const { present } = picked(jets, 1);
  const side = (name: "vis1" | "vis2"): Single => ({
    present,
    field: fromComponents("A hemisphere", (role) =>
      cached((batch) => Float64Array.from(found(batch), (both) => both?.[name][role as "px"] ?? NaN)),
    ),
  });
  catalogue.plan.notes.add("Visible: the two hemispheres of the jets, taken as massless.");
  return { ...fixedSides("two jets", [side("vis1"), side("vis2")], true), ingredients: jets };
}

function namedSides(catalogue: Catalogue, vis1: string, vis2: string): Sides {
  const [first, second] = [catalogue.terms(vis1, "--vis1"), catalogue.terms(vis2, "--vis2")];
  if (new Set([...first, ...second]).size < first.length + second.length) {
    throw new Error(`--vis1 ${vis1} and --vis2 ${vis2} use one object twice. Each belongs to one side, once.`);
  }
  return fixedSides(listed([vis1, vis2]), [summed(first), summed(second)], catalogue.plan.options.massless);
}

/** Ways to choose the visible objects that the file's columns allow, the most usual first. */
export function visibleChoices({ layout }: Catalogue): ComputeOptions[] {
  const whole = (kind: ObjectKind): string[] =>
    layout.members[kind].filter(({ object }) => object.complete).map(({ object: o }) => o.name + (o.list ? "[0]" : ""));
  const hasTwo = (kind: ObjectKind): boolean =>
    whole(kind).length > 1 || whole(kind).some((name) => name.endsWith("]"));
  const singles = layout.objects.filter((o) => o.complete && !o.list && !o.missing).map((object) => object.name);
  const lists = layout.objects.filter((o) => o.complete && o.list && !o.missing && o !== layout.particles);
  const pairs = [singles, ...lists.slice(0, 1).map(({ name }) => [`${name}[0]`, `${name}[1]`])];
  const [leptons, taus] = [whole("leptons"), whole("taus")];
  return [
    ...(!hasTwo("leptons") && leptons.length > 0 && taus.length > 0 ? [{ vis1: leptons[0], vis2: taus[0] }] : []),
    ...(["leptons", "jets", ...OBJECT_KINDS.filter((kind) => kind !== "leptons" && kind !== "jets")] as const)
      .filter(hasTwo)
      .map((visible) => ({ visible })),
    ...pairs.filter((names) => names.length > 1).map(([vis1, vis2]) => ({ vis1, vis2 })),
  ];
}

function noVisibleObjects(catalogue: Catalogue): Error {
  const file = catalogue.plan.file.name;
  const [choice] = visibleChoices(catalogue);
  if (choice) {
    const example = computeArguments(choice).join(" ");
    return new Error(`Say which objects of ${file} are the visible ones, as in ${example}. ${catalogue.available()}`);
  }
  const { members, objects } = catalogue.layout;
  const partial = [...Object.values(members).flatMap((kind) => kind.map(({ object }) => object)), ...objects].find(
    (object) => !object.complete && !object.missing,
  );
  if (partial) return incompleteObject(file, partial);
  return new Error(
    `${file} has no columns for two visible objects, such as px1, py1, px2 and py2, ` +
      `or lep1_pt, lep1_phi, lep2_pt and lep2_phi. ${inspectHint(file)}`,
  );
}

/**
 * The sides that need no option: those named as in the API, or the only two objects there are.
 * They go by name, so that the order of a file's columns cannot swap their invisible masses.
 */
export function evidentPair({ layout }: Catalogue): [string, string] | undefined {
  const objects = layout.objects.filter((object) => object.complete && !object.missing);
  const named = ["vis1", "vis2"].flatMap((name) => objects.find((object) => plain(object.name) === name) ?? []);
  const pair = named.length === 2 ? named : objects;
  if (pair.length !== 2 || pair.some((object) => object.list)) return undefined;
  const [first, second] = pair.map(({ name }) => name).sort(new Intl.Collator("en", { numeric: true }).compare);
  return [first, second];
}

export function chooseSides(catalogue: Catalogue, { visible, vis1, vis2, pairing, mtgen }: ComputeOptions): Sides {
  if (pairing) return pairingSides(catalogue, pairing);
  if (visible === "hemispheres") return hemisphereSides(catalogue);
  if (visible) return mtgen ? mtGenSides(catalogue, visible) : leadingSides(catalogue, visible);
  if (vis1 !== undefined && vis2 !== undefined) return namedSides(catalogue, vis1, vis2);
  const pair = evidentPair(catalogue);
  if (!pair) throw noVisibleObjects(catalogue);
  if (plain(pair[0]) !== "vis1") catalogue.plan.notes.add(`Visible: ${pair[0]} (side 1) and ${pair[1]} (side 2).`);
  return namedSides(catalogue, ...pair);
}
