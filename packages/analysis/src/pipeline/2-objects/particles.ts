import { abs, allOf, operation } from "../../columns/arithmetic";
import { listed, option } from "../../wording";
import { invisibleIds, isKnownParticle } from "../1-layout/pdg";
import type { Job, Warning } from "../job";
import { type Collection, type PhysicsObject, filtered } from "./collection";
import { transverseTotal } from "./sums";

function unknownParticle(id: number): Warning {
  const text =
    `The final-state particle ${id} is not known, and is left out of the missing momentum. ` +
    `If it escapes the detector, add ${option("invisible", [id])}.`;
  return { text, remedy: { invisible: [id] } };
}

/** The missing momentum of a generated event, from its final state. It warns of particles that may belong in it. */
export function invisibleTotal(job: Job, particles: Collection, idProperty: string): PhysicsObject {
  const invisible = invisibleIds(job.options.invisible);
  const ids = abs(particles.property(idProperty));
  const isVisible = allOf([...invisible].map((id) => operation(ids, "!=", id)));
  const invisibles = filtered(particles, operation(isVisible, "==", 0));
  job.notes.add(`Missing momentum: the sum of the final-state particles ${listed([...invisible], Infinity)}.`);
  const seen = new Set(invisible);
  job.watches.push(({ chunk }) => {
    const [all, warnings] = [ids(particles.lists(chunk).objects), [] as Warning[]];
    for (let i = 0; i < all.length; i++) {
      if (seen.has(all[i])) continue;
      seen.add(all[i]);
      if (!isKnownParticle(all[i])) warnings.push(unknownParticle(all[i]));
    }
    return warnings;
  });
  job.openingWatches.push(({ chunk }) =>
    invisibles.lists(chunk).objects.count > 0
      ? []
      : [{ text: "The first events hold no invisible particle, so their missing momentum is 0." }],
  );
  return transverseTotal(invisibles);
}
