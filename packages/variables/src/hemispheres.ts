import type { FourVector } from "@stransverse/lorentz";
import { ColumnChecks, checkKeys } from "./checks";
import { FOUR_VECTOR, type FourVectorColumns, type FourVectorLists, columnsOf, record } from "./columns";
import { groupEvent, storeSums } from "./lund-grouping";

type Side = 1 | 2;

export interface Hemispheres {
  /** The two pseudo-jets: the summed momenta, with mass 0. */
  readonly vis1: FourVector;
  readonly vis2: FourVector;
  /** Each object's side. Side 1 is that of the seed that comes first. */
  readonly sides: Side[];
}

export interface HemisphereColumns {
  /** The two pseudo-jets, which are massless. NaN for an event with fewer than two objects. */
  readonly vis1: Omit<FourVectorColumns, "mass">;
  readonly vis2: Omit<FourVectorColumns, "mass">;
  /** Each object's side, 1 or 2, at the object's own index. It is 0 for an object that is alone. */
  readonly sides: Uint8Array;
}

const COMPONENTS = ["px", "py", "pz"] as const;

const oneEvent = record(["vis1", "vis2"], () => record(COMPONENTS, () => new Float64Array(1)));

/**
 * Groups objects into two pseudo-jets as CMS does for MT2: seeds of largest invariant mass, then least Lund distance.
 * The order decides which object moves first; CMS passes jets in falling pT. Null for fewer than two objects.
 */
export function hemispheres(objects: readonly FourVector[]): Hemispheres | null {
  if (objects.length < 2) return null;
  const sides = new Uint8Array(objects.length);
  groupEvent(columnsOf(FOUR_VECTOR, objects), 0, objects.length, sides);
  storeSums(oneEvent, 0);
  const [vis1, vis2] = [oneEvent.vis1, oneEvent.vis2].map(({ px, py, pz }) => ({
    px: px[0],
    py: py[0],
    pz: pz[0],
    mass: 0,
  }));
  return { vis1, vis2, sides: [...sides] as Side[] };
}

/** `hemispheres` on columns. */
export function hemispheresBatch(
  objects: FourVectorLists,
  options: { readonly out?: HemisphereColumns } = {},
): HemisphereColumns {
  checkKeys("options", options, ["out"]);
  const { out } = options;
  const checks = new ColumnChecks();
  checks.lists("objects", objects);
  const vis1 = checks.outputs("out.vis1", COMPONENTS, out, out?.vis1);
  const vis2 = checks.outputs("out.vis2", COMPONENTS, out, out?.vis2);
  if (out) checks.output("out.sides", out.sides, "Uint8Array", "objects");
  const result = out ?? { vis1, vis2, sides: new Uint8Array(objects.px.length) };
  groupEvents(objects, result);
  return result;
}

function groupEvents(objects: FourVectorLists, out: HemisphereColumns): void {
  const { offsets } = objects;
  for (let event = 0; event + 1 < offsets.length; event++) {
    groupEvent(objects, offsets[event], offsets[event + 1], out.sides);
    storeSums(out, event);
  }
}
