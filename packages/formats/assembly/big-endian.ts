// Big-endian numbers of four bytes, four at a time. Each loop may read and write up to three beyond the count.

function swapped(words: v128): v128 {
  return i8x16.shuffle(words, words, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
}

export function widenFloats(floats: usize, count: usize, doubles: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const four = swapped(v128.load(floats + at));
    v128.store(doubles + 2 * at, f64x2.promote_low_f32x4(four));
    v128.store(doubles + 2 * at, f64x2.promote_low_f32x4(i64x2.shuffle(four, four, 1, 1)), 16);
  }
}

export function addToIntegers(integers: usize, count: usize, term: i32): void {
  for (let at = integers; at < integers + 4 * count; at += 16) {
    v128.store(at, swapped(i32x4.add(swapped(v128.load(at)), i32x4.splat(term))));
  }
}
