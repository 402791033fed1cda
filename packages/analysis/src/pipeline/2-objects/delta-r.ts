import { type Formula, formula } from "../../columns/formula";
import type { Rows } from "../../columns/rows";
import { deltaPhi } from "../../expression/compile";
import type { Collection, PhysicsObject, Properties } from "./collection";

/**
 * ΔR = √(Δη² + Δφ²) to the other object, or to the nearest of a collection's: Infinity if that is empty.
 * `eventsOf` gives the place in its chunk of each row's event.
 */
export function deltaR(
  own: Properties,
  eventsOf: (rows: Rows) => Int32Array,
  others: Collection | PhysicsObject,
): Formula {
  const [ownEta, ownPhi] = [own("eta"), own("phi")];
  const [otherEta, otherPhi] = [others.property("eta"), others.property("phi")];
  return formula((rows) => {
    const lists = "lists" in others ? others.lists(rows.chunk) : undefined;
    const targets = lists?.objects ?? rows.chunk.events;
    const [eta, phi, etas, phis] = [ownEta(rows), ownPhi(rows), otherEta(targets), otherPhi(targets)];
    const [events, out] = [eventsOf(rows), rows.column()];
    for (let i = 0; i < out.length; i++) {
      const event = events[i];
      const end = lists ? lists.offsets[event + 1] : event + 1;
      let least = Infinity;
      for (let k = lists ? lists.offsets[event] : event; k < end; k++) {
        least = Math.min(least, (eta[i] - etas[k]) ** 2 + deltaPhi(phi[i], phis[k]) ** 2);
      }
      out[i] = Math.sqrt(least);
    }
    return out;
  });
}
