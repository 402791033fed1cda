import { type ComputeOptions, OBJECT_KINDS, type ObjectKind } from "../../options/options";
import { SEE_COLUMNS, options as mention } from "../../wording";
import { kindOf, oneOfEach } from "../1-layout/kind-names";
import type { Source } from "../1-layout/kinds";
import { available, howToBuild, incompleteObject } from "../1-layout/lacking";
import { isTruth, plain } from "../1-layout/names";
import type { StoredObject } from "../1-layout/stored-objects";
import type { EventObjects } from "../2-objects/event-objects";
import { Refusal } from "../job";
import { hemisphereSides, mtGenSides } from "./groupings";
import { leadingSides } from "./leading";
import { leastOverSides, namedSides } from "./named";
import { pairingRule } from "./pairings";
import type { Sides } from "./sides";

/** Those that could be a side, each once. The generator's count only in a file that has no others. */
function candidates({ content }: EventObjects): StoredObject[] {
  const all = oneOfEach(content.objects.filter((object) => object.complete && !object.missing));
  const measured = all.filter(({ name }) => !isTruth(name));
  return measured.length > 0 ? measured : all;
}

/** The first object of each source of a kind; or, if the file leaves the kind open, a declaration that settles it. */
function survey({ kinds }: EventObjects, kind: ObjectKind): { firsts: string[]; remedy?: ComputeOptions } {
  const firstOf = ({ object, conditions }: Source): string =>
    conditions.length > 0 && object.list ? `${kind}[0]` : object.name + (object.list ? "[0]" : "");
  try {
    return {
      firsts: kinds
        .required(kind)
        .filter(({ object }) => object.complete)
        .map(firstOf),
    };
  } catch (error) {
    return { firsts: [], remedy: error instanceof Refusal ? error.remedy : undefined };
  }
}

/** Ways to choose the visible objects that the file's columns allow, the most usual first. */
export function visibleChoices(objects: EventObjects): ComputeOptions[] {
  const hasTwo = (firsts: readonly string[]): boolean => firsts.length > 1 || firsts.some((name) => name.endsWith("]"));
  const kinds = new Set(["leptons", "jets", ...OBJECT_KINDS] as const);
  const byKind = [...kinds].flatMap((visible): ComputeOptions[] => {
    const { firsts, remedy } = survey(objects, visible);
    // A guess at the b jets would be one at the jets, without their tag.
    return hasTwo(firsts) || (remedy && visible !== "bjets") ? [{ ...remedy, visible }] : [];
  });
  const [leptons, taus] = [survey(objects, "leptons").firsts, survey(objects, "taus").firsts];
  const all = candidates(objects).filter((object) => object !== objects.content.particles?.object);
  const list = all.find((object) => object.list);
  const pairs = [
    all.filter((o) => !o.list).map(({ name }) => name),
    list ? [`${list.name}[0]`, `${list.name}[1]`] : [],
  ];
  return [
    ...(!hasTwo(leptons) && leptons.length > 0 && taus.length > 0 ? [{ vis1: leptons[0], vis2: taus[0] }] : []),
    ...byKind,
    ...pairs.filter((names) => names.length > 1).map(([vis1, vis2]) => ({ vis1, vis2 })),
  ];
}

function noVisibleObjects(objects: EventObjects): Error {
  const { job, content } = objects;
  const [choice] = visibleChoices(objects);
  if (choice) {
    return new Error(
      `Say which objects of ${job.file.name} are the visible ones, as in ${mention(choice)}. ${available(content)}`,
    );
  }
  const partial = content.objects.filter((object) => !object.complete && !object.missing);
  if (partial.length > 0) return incompleteObject(job, partial.find(kindOf) ?? partial[0]);
  return new Error(
    `${job.file.name} has no columns for two visible objects, such as px1, py1, px2 and py2, or lep1_pt, lep1_phi, ` +
      `lep2_pt and lep2_phi. Columns of other names can be declared, as in ${howToBuild("vis1")}. ${SEE_COLUMNS}`,
  );
}

/**
 * The sides that need no option: those named as in the API, or the only two objects there are.
 * They go by name, so that the order of a file's columns cannot swap their invisible masses.
 */
export function evidentPair(objects: EventObjects): [string, string] | undefined {
  const all = candidates(objects);
  const names = [...objects.content.declarations, ...all].map(({ name }) => name);
  const [vis1, vis2] = ["vis1", "vis2"].map((side) => names.find((name) => plain(name) === side));
  if (vis1 && vis2) return objects.isList(vis1) || objects.isList(vis2) ? undefined : [vis1, vis2];
  if (all.length !== 2 || all.some((object) => object.list)) return undefined;
  const [first, second] = all.map(({ name }) => name).sort(new Intl.Collator("en", { numeric: true }).compare);
  return [first, second];
}

export function chooseSides(objects: EventObjects): Sides {
  const { job } = objects;
  const { visible, vis1, vis2, sides, pairing, mtgen } = job.options;
  if (pairing) return pairingRule(pairing).sides(objects);
  if (sides?.length) return leastOverSides(objects, sides);
  if (visible === "hemispheres") return hemisphereSides(objects);
  if (visible) return mtgen ? mtGenSides(objects, visible) : leadingSides(objects, visible);
  if (vis1 !== undefined && vis2 !== undefined) return namedSides(objects, vis1, vis2);
  const pair = evidentPair(objects);
  if (!pair) throw noVisibleObjects(objects);
  if (plain(pair[0]) !== "vis1") job.notes.add(`Visible: ${pair[0]} (side 1) and ${pair[1]} (side 2).`);
  return namedSides(objects, ...pair);
}
