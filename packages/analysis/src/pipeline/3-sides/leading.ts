import type { ObjectKind } from "../../options/options";
import { listed, option } from "../../wording";
import { available } from "../1-layout/lacking";
import { picked } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { type Sides, fixedSides } from "./sides";

/** The two objects of a kind with the highest pT. */
export function leadingSides(objects: EventObjects, kind: ObjectKind): Sides {
  const { job, content, kinds } = objects;
  const collection = objects.kind(kind);
  const stored = [...new Set(kinds.sources(kind).map(({ object }) => object))];
  if (stored.length === 1 && !stored[0].list) {
    throw new Error(
      `${job.file.name} has columns for one of the ${kind} only, ${stored[0].name}. Declare all of them, as in ` +
        `${option("object", [`${kind}=${stored[0].name},NAME`])}, or name the two sides with ${option("vis1")} and ` +
        `${option("vis2")}. ${available(content)}`,
    );
  }
  const origin = content.particles ? "the final-state particles" : listed(stored.map(({ name }) => name));
  job.notes.add(`Visible: the two ${kind} of highest pT, from ${origin}.`);
  const [what, pair] = [`two ${kind}`, [picked(collection, 0), picked(collection, 1)] as const];
  return fixedSides(what, [{ what, isMet: pair[1].isPresent }], pair, job.options.massless);
}
