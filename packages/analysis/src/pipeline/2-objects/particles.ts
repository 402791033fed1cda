import { abs } from "../../columns/arithmetic";
import { type Formula, unary } from "../../columns/formula";
import { listed, option } from "../../wording";
import { invisibleIds, isKnownParticle } from "../1-layout/pdg";
import type { Job, Warning } from "../job";
import { type Collection, type PhysicsObject, filtered } from "./collection";
import { transverseTotal } from "./sums";

/** The last twelve bits tell the common ids apart. */
const SLOTS = 4096;

/** 1 where the test holds of the id. A file has few different ids, so the answers are kept. */
function tested(ids: Formula, test: (id: number) => boolean): Formula {
  const asked = new Float64Array(SLOTS).fill(NaN);
  const answers = new Uint8Array(SLOTS);
  return unary((x, out) => {
    for (let i = 0; i < out.length; i++) {
      const slot = x[i] & (SLOTS - 1);
      if (asked[slot] !== x[i]) {
        asked[slot] = x[i];
        answers[slot] = +test(x[i]);
      }
      out[i] = answers[slot];
    }
  }, ids);
}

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
  const isInvisible = tested(ids, (id) => invisible.has(id) || Number.isNaN(id));
  const invisibles = filtered(particles, isInvisible);
  job.notes.add(`Missing momentum: the sum of the final-state particles ${listed([...invisible], Infinity)}.`);
  const isUnknown = tested(ids, (id) => !invisible.has(id) && !isKnownParticle(id));
  const reported = new Set<number>();
  job.watches.push(({ chunk }) => {
    const { objects } = particles.lists(chunk);
    const [all, unknown, warnings] = [ids(objects), isUnknown(objects), [] as Warning[]];
    for (let i = 0; i < all.length; i++) {
      if (unknown[i] === 0 || reported.has(all[i])) continue;
      reported.add(all[i]);
      warnings.push(unknownParticle(all[i]));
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
