import { type FourVector, type TransverseMomentum, sumFourVectors } from "@stransverse/lorentz";
import type { Choice, ChoiceColumns, SidesColumns, SidesOptions } from "./choice";
import { checkSides, invisibleMasses, readChoices, searchObjects } from "./choice";
import { FOUR_VECTOR, type FourVectorLists, columnsOf } from "./columns";
import { copyInto } from "./inputs";
import { MTGEN_MAX_OBJECTS, searchSplits } from "./split-search";

export interface MtGenEvent extends SidesOptions {
  readonly objects: readonly FourVector[];
  readonly miss: TransverseMomentum;
}

export interface MtGenColumns extends SidesColumns {
  readonly objects: FourVectorLists;
}

/**
 * MTGen (Lester and Barr, arXiv:0708.1028): the least MT2 over all splits of each event's objects into two sides.
 * As in its authors' calculator, each side holds at least one object, so an event with fewer than two gives null.
 */
export function mtGen(events: readonly MtGenEvent[]): (Choice | null)[] {
  events.forEach(({ objects }, event) => refuseTooMany(objects.length, event));
  const complete = ({ objects }: MtGenEvent): boolean => objects.length >= 2;
  return searchObjects(events, complete, [0, 0], (group, sides) => {
    const offsets = new Uint32Array(group.length + 1);
    group.forEach(({ objects }, i) => (offsets[i + 1] = offsets[i] + objects.length));
    const all = group.flatMap(({ objects }) => objects);
    const splits = new Uint32Array(group.length);
    const choices = search({ ...sides, objects: { ...columnsOf(FOUR_VECTOR, all), offsets } }, {}, splits);
    return {
      choices,
      objects(i) {
        const { objects, miss } = group[i];
        const [vis1, vis2] = [0, 1].map((bit) =>
          sumFourVectors(objects.filter((_, k) => ((splits[i] >> k) & 1) === bit)),
        );
        return { vis1, vis2, miss };
      },
    };
  });
}

/** `mtGen` on columns. An event with fewer than two objects gives NaN. */
export function mtGenBatch(events: MtGenColumns, options: { readonly out?: ChoiceColumns } = {}): ChoiceColumns {
  return search(events, options);
}

function search(events: MtGenColumns, options: { readonly out?: ChoiceColumns }, splits?: Uint32Array): ChoiceColumns {
  const checks = checkSides(events, ["objects"]);
  checks.lists("objects", events.objects);
  const out = readChoices(checks, options);
  const { offsets } = events.objects;
  for (let event = 0; event < checks.length; event++) refuseTooMany(offsets[event + 1] - offsets[event], event);

  const [mInvis1, mInvis2] = invisibleMasses(events, [0, 0]);
  copyInto(out.inputs.pxMiss, events.miss.px);
  copyInto(out.inputs.pyMiss, events.miss.py);
  copyInto(out.inputs.mInvis1, mInvis1);
  copyInto(out.inputs.mInvis2, mInvis2);
  searchSplits(events.objects, Boolean(events.massless), out, splits);
  return out;
}

function refuseTooMany(count: number, event: number): void {
  if (count <= MTGEN_MAX_OBJECTS) return;
  throw new RangeError(
    `MTGen takes at most ${MTGEN_MAX_OBJECTS} objects, but event ${event} has ${count}. ` +
      "Keep fewer with a cut on pT, or use hemispheres.",
  );
}
