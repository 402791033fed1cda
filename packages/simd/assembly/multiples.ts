// What the build puts in the place of 2 * x, 3 * x and 4 * x. Doubling is exact, so the bits are those of the products.

export function timesTwo(x: v128): v128 {
  return f64x2.add(x, x);
}

export function timesThree(x: v128): v128 {
  return f64x2.add(timesTwo(x), x);
}

export function timesFour(x: v128): v128 {
  return timesTwo(timesTwo(x));
}
