// How producers write an object that an event lacks. Each test gives 1 for a real object.

export const HIGHEST_PLACEHOLDER = -25;
const PLACEHOLDERS = [HIGHEST_PLACEHOLDER, -99, -999, -9999, -99999, -999999];

export function isPlaceholder(x: number): boolean {
  return x <= HIGHEST_PLACEHOLDER && PLACEHOLDERS.includes(x);
}

/** Not with a negative pT, or with both cells empty. With only one empty it is real, and damaged. */
export function isRealPolar(
  pt: Float64Array,
  phi: Float64Array,
  zeroIsAbsent: boolean,
  out: Float64Array,
): Float64Array {
  for (let i = 0; i < out.length; i++) {
    if (pt[i] > 0) out[i] = 1;
    else out[i] = +(pt[i] === 0 ? !zeroIsAbsent : Number.isNaN(pt[i]) && !Number.isNaN(phi[i]));
  }
  return out;
}

/** Not with px and py both at a value such as -999, or both empty. */
export function isRealCartesian(
  px: Float64Array,
  py: Float64Array,
  zeroIsAbsent: boolean,
  out: Float64Array,
): Float64Array {
  for (let i = 0; i < out.length; i++) {
    const x = px[i];
    // (-25, -25) is too ordinary a momentum to be taken for a placeholder.
    if (x === py[i]) out[i] = +!(x === 0 ? zeroIsAbsent : x < -25 && isPlaceholder(x));
    else out[i] = +!(Number.isNaN(x) && Number.isNaN(py[i]));
  }
  return out;
}
