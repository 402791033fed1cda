// The higher terms of Taylor's series, for the hyperbolic functions with z = r², and for sine and cosine with z = −r².
// The first term left out is below a fiftieth of the last place for |r| ≤ π/4.

const OVER_3_FACTORIAL: number = 1 / 6;
const OVER_4_FACTORIAL: number = 1 / 24;
const OVER_5_FACTORIAL: number = 1 / 120;
const OVER_6_FACTORIAL: number = 1 / 720;
const OVER_7_FACTORIAL: number = 1 / 5040;
const OVER_8_FACTORIAL: number = 1 / 40320;
const OVER_9_FACTORIAL: number = 1 / 362880;
const OVER_10_FACTORIAL: number = 1 / 3628800;
const OVER_11_FACTORIAL: number = 1 / 39916800;
const OVER_12_FACTORIAL: number = 1 / 479001600;
const OVER_13_FACTORIAL: number = 1 / 6227020800;
const OVER_14_FACTORIAL: number = 1 / 87178291200;
const OVER_15_FACTORIAL: number = 1 / 1307674368000;
const OVER_16_FACTORIAL: number = 1 / 20922789888000;
const OVER_17_FACTORIAL: number = 1 / 355687428096000;

/** sinh r = r + r z oddSeries(z) */
export function oddSeries(z: number): number {
  const high = OVER_11_FACTORIAL + z * (OVER_13_FACTORIAL + z * (OVER_15_FACTORIAL + z * OVER_17_FACTORIAL));
  return OVER_3_FACTORIAL + z * (OVER_5_FACTORIAL + z * (OVER_7_FACTORIAL + z * (OVER_9_FACTORIAL + z * high)));
}

/** cosh r = 1 + z / 2 + z² evenSeries(z) */
export function evenSeries(z: number): number {
  const high = OVER_12_FACTORIAL + z * (OVER_14_FACTORIAL + z * OVER_16_FACTORIAL);
  return OVER_4_FACTORIAL + z * (OVER_6_FACTORIAL + z * (OVER_8_FACTORIAL + z * (OVER_10_FACTORIAL + z * high)));
}
