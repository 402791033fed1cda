import { option } from "../../wording";
import type { EventObjects } from "./event-objects";

/** Tells the user which b tag is taken, and what speaks against it. */
export function reportTag(objects: EventObjects): void {
  const { job, kinds, content } = objects;
  const tag = job.options.btag === undefined ? kinds.tagAmong(content.layout.tags) : undefined;
  if (!tag) return;
  job.definitions["b tag"] = tag.condition;
  job.notes.add(`b tag: ${tag.condition}, ${tag.remark} (${option("btag")} overrides).`);
  const { current } = content.layout;
  const newer = kinds.tagAmong(current?.tags);
  if (current && newer) {
    const text =
      `This file looks like ${current.era}, to which the default b tag does not apply. ` +
      `Give yours, such as ${option("btag", newer.condition)}: ${newer.remark}.`;
    job.warnings.push({ text, remedy: { btag: newer.condition } });
  }
  const jets = objects.stored(kinds.sources("jets")[0].object);
  const scores = jets.property(tag.property);
  const text =
    `The b tag ${tag.property} is negative for all of the first jets, so it seems not to be filled. ` +
    `Give another with ${option("btag")}.`;
  job.openingWatches.push(({ chunk }) => {
    const values = scores(jets.lists(chunk).objects);
    return values.length > 0 && values.every((score) => score < 0) ? [{ text, spoilsResults: true }] : [];
  });
}
