// Sides that are made of all the objects of a kind.
import { type FourVectorLists, MTGEN_MAX_OBJECTS, hemispheresBatch, mtGenBatch } from "@stransverse/variables";
import { mapped } from "../../columns/arithmetic";
import { constant, formulas } from "../../columns/formula";
import type { Rows } from "../../columns/rows";
import type { ObjectKind } from "../../options/options";
import { option } from "../../wording";
import { type Collection, type PhysicsObject, counted, hasAtLeast, listsOf, picked } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { type Detail, fourVectors, fromComponents } from "../2-objects/sums";
import { type Sides, fixedSides, searchSettings, searched } from "./sides";

export function fourVectorLists(collection: Collection, detail: Detail): (events: Rows) => FourVectorLists {
  const [lists, vectors] = [listsOf(collection), fourVectors(collection.property, detail)];
  return (events) => ({ ...vectors(lists(events).objects), offsets: lists(events).offsets });
}

function madeOf(collection: Collection): Pick<Sides, "ingredients" | "distinct"> {
  return { ingredients: collection, distinct: [[picked(collection, 0), picked(collection, 1)]] };
}

export function hemisphereSides(objects: EventObjects): Sides {
  const jets = objects.kind("jets");
  const lists = fourVectorLists(jets, "all");
  const grouped = formulas((events) => {
    const all = lists(events);
    const [vis1, vis2] = [1, 2].map(() => ({ px: events.column(), py: events.column(), pz: events.column() }));
    return hemispheresBatch(all, { out: { vis1, vis2, sides: events.chunk.scratch.bytes(all.px.length) } });
  });
  const isPresent = hasAtLeast(jets, 2);
  const side = (side: "vis1" | "vis2"): PhysicsObject => ({
    isPresent,
    property: fromComponents("A hemisphere", (name) =>
      name === "mass" ? constant(0) : grouped((both) => both[side][name]),
    ),
  });
  objects.job.notes.add("Visible: the two hemispheres of the jets, taken as massless.");
  return {
    ...fixedSides("two jets", [{ what: "two jets", isMet: isPresent }], [side("vis1"), side("vis2")], true),
    ...madeOf(jets),
  };
}

export function mtGenSides(objects: EventObjects, kind: ObjectKind): Sides {
  const { file, options, notes } = objects.job;
  const collection = objects.kind(kind);
  const [lists, count] = [fourVectorLists(collection, options.massless ? "nothing" : "all"), counted(collection)];
  notes.add(`Variable: MTGen, the least MT2 over all splits of the ${kind}.`);

  function refuseCrowded(events: Rows): void {
    const crowded = count(events).findIndex((n) => n > MTGEN_MAX_OBJECTS);
    if (crowded < 0) return;
    throw new Error(
      `${file.name}, entry ${events.entry(crowded)}: ${count(events)[crowded]} ${kind}, and MTGen takes at most ` +
        `${MTGEN_MAX_OBJECTS}. Raise ${option("minPt")}, or add ${option("where", `count(${kind}) <= ${MTGEN_MAX_OBJECTS}`)}.`,
    );
  }

  return {
    what: `two ${kind}`,
    needs: [{ what: `two ${kind}`, isMet: hasAtLeast(collection, 2) }],
    effort: mapped(count, (n) => 2 ** Math.min(n, MTGEN_MAX_OBJECTS)),
    ...madeOf(collection),
    solve(miss, masses) {
      const settings = searchSettings(miss, masses, options.massless);
      return searched((events, out) => {
        refuseCrowded(events);
        return mtGenBatch({ objects: lists(events), ...settings(events) }, { out });
      });
    },
  };
}
