/** One decay chain: the visible object, and the mass of its invisible partner. */
export interface Side {
  mVis: number;
  px: number;
  py: number;
  mInvis: number;
}

/** Finite inputs, with no negative mass. */
export interface Event {
  a: Side;
  b: Side;
  pxMiss: number;
  pyMiss: number;
}

const INPUT_NAMES = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss", "mInvis1", "mInvis2"];

function requireNumber(caller: string, value: unknown, position: number): void {
  if (typeof value === "number") return;
  const fault = value === undefined ? "is missing" : `must be a number, not ${value === null ? "null" : typeof value}`;
  throw new TypeError(
    `${caller}: ${INPUT_NAMES[position]} (argument ${position + 1}) ${fault}. ` +
      `Call ${caller}(${INPUT_NAMES.slice(0, 8).join(", ")}, mInvis1 = 0, mInvis2 = mInvis1).`,
  );
}

/** The ten arguments as an event, or `undefined` if one is NaN or infinite. Throws if one is not a number. */
export function readEvent(caller: string, inputs: readonly number[]): Event | undefined {
  inputs.forEach((value, position) => requireNumber(caller, value, position));
  return inputs.every(Number.isFinite) ? eventOf(inputs) : undefined;
}

/** Ten finite numbers, in the order of the arguments. */
export function eventOf(inputs: readonly number[]): Event {
  const [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2] = inputs;
  return {
    a: { mVis: Math.max(0, mVis1), px: px1, py: py1, mInvis: Math.max(0, mInvis1) },
    b: { mVis: Math.max(0, mVis2), px: px2, py: py2, mInvis: Math.max(0, mInvis2) },
    pxMiss,
    pyMiss,
  };
}

/** The larger m + χ, rounded: the least value that MT2 can take. */
export function leastParentMass({ a, b }: Event): number {
  return Math.max(a.mVis + a.mInvis, b.mVis + b.mInvis);
}

function largestOf({ mVis, px, py, mInvis }: Side): number {
  return Math.max(mVis, Math.abs(px), Math.abs(py), mInvis);
}

export function largestInput({ a, b, pxMiss, pyMiss }: Event): number {
  return Math.max(largestOf(a), largestOf(b), Math.abs(pxMiss), Math.abs(pyMiss));
}
