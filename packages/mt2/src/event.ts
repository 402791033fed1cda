import { INPUT_NAMES, type Inputs, describe, isRecord, refuseUnknownKeys, requireNumber } from "./inputs";
import { transverseOf } from "./polar/cartesian";

/** A transverse momentum; `phi` is in radians. If both forms are present, `px` and `py` are used. */
export type Momentum = { readonly px: number; readonly py: number } | { readonly pt: number; readonly phi: number };

/** What is seen of one parent's decay. The mass defaults to 0. */
export type Visible = Momentum & { readonly mass?: number };

/** The named form of an event. `mInvis1` defaults to 0, and `mInvis2` to `mInvis1`. */
export interface Mt2Event {
  readonly vis1: Visible;
  readonly vis2: Visible;
  readonly miss: Momentum;
  readonly mInvis1?: number;
  readonly mInvis2?: number;
}

const EVENT_KEYS: readonly string[] = ["vis1", "vis2", "miss", "mInvis1", "mInvis2"];

/** Other ways to give a mass. Ignoring one would make the particle massless without a word. */
const MASS_LOOKALIKES: readonly string[] = ["m", "M", "Mass", "e", "E", "energy"];

/** The ten inputs from either form of the arguments, checked and with the defaults filled in. */
export function readArguments(args: ArrayLike<unknown>): Inputs {
  return readArgumentsInto(args, [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN]);
}

export function readArgumentsInto(args: ArrayLike<unknown>, inputs: Inputs): Inputs {
  if (isRecord(args[0])) {
    if (args.length === 1 || isArrayCallback(args)) return readEvent(args[0], inputs);
    throw new TypeError(
      "Nothing may follow a named event. Give the invisible masses inside it, as mInvis1 and mInvis2.",
    );
  }
  if (args.length > INPUT_NAMES.length) {
    throw new TypeError(`An event is at most ten numbers (${INPUT_NAMES.join(", ")}), but there are ${args.length}.`);
  }
  for (let k = 0; k < 8; k++) inputs[k] = requireNumber(args[k], INPUT_NAMES[k]);
  return readInvisibleMasses(args[8], args[9], inputs);
}

/** `events.map(mt2)` passes an index and the array too. */
function isArrayCallback(args: ArrayLike<unknown>): boolean {
  return typeof args[1] === "number" && Array.isArray(args[2]);
}

function readEvent(event: Record<string, unknown>, inputs: Inputs): Inputs {
  refuseUnknownKeys(event, EVENT_KEYS, "part of an event");
  readVisible(event.vis1, "vis1", inputs, 0);
  readVisible(event.vis2, "vis2", inputs, 3);
  readMomentum(event.miss, "miss", inputs, 6);
  return readInvisibleMasses(event.mInvis1, event.mInvis2, inputs);
}

function readInvisibleMasses(first: unknown, second: unknown, inputs: Inputs): Inputs {
  inputs[8] = first === undefined ? 0 : requireNumber(first, "mInvis1");
  inputs[9] = second === undefined ? inputs[8] : requireNumber(second, "mInvis2");
  return inputs;
}

function readVisible(value: unknown, name: string, inputs: Inputs, at: number): void {
  readMomentum(value, name, inputs, at + 1);
  const visible = value as Record<string, unknown>;
  if (visible.mass === undefined) refuseLookalikes(visible, name);
  inputs[at] = visible.mass === undefined ? 0 : requireNumber(visible.mass, name, ".mass");
}

function refuseLookalikes(visible: object, name: string): void {
  for (const key of MASS_LOOKALIKES) {
    if (key in visible) throw new TypeError(`${name} has "${key}" but no "mass". Give its mass as ${name}.mass.`);
  }
}

function readMomentum(value: unknown, name: string, inputs: Inputs, at: number): void {
  if (!isRecord(value)) throw new TypeError(`${name} must be { px, py } or { pt, phi }, but is ${describe(value)}.`);
  if (value.px !== undefined || value.py !== undefined) {
    inputs[at] = requireNumber(value.px, name, ".px");
    inputs[at + 1] = requireNumber(value.py, name, ".py");
    return;
  }
  if (value.pt === undefined && value.phi === undefined) {
    throw new TypeError(`${name} must be { px, py } or { pt, phi }, but has none of these.`);
  }
  const pt = requireNumber(value.pt, name, ".pt");
  const phi = requireNumber(value.phi, name, ".phi");
  // Files mark a missing object with −99 or the like, which must not turn into a momentum the other way.
  if (pt < 0 && pt > -Infinity) throw new RangeError(`${name}.pt must not be negative, but is ${pt}.`);
  const { px, py } = transverseOf(pt, phi);
  inputs[at] = px;
  inputs[at + 1] = py;
}
