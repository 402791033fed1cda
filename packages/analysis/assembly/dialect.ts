// What src/columns/loops/dialect.ts means in WebAssembly. The build puts this file in its place.

export type Int = i32;

/** Stands for a typed array. */
@global
@unmanaged
@final
export class Address<T> {
  @inline
  @operator("[]")
  get(i: i32): T {
    return load<T>(changetype<usize>(this) + ((<usize>i) << alignof<T>()));
  }

  @inline
  @operator("[]=")
  set(i: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((<usize>i) << alignof<T>()), value);
  }
}

export function bit(condition: bool): i32 {
  return <i32>condition;
}

export function truth(x: f64): i32 {
  return <i32>(abs(x) > 0);
}

function within(values: v128, least: f64, most: f64): v128 {
  return v128.and(f64x2.ge(values, f64x2.splat(least)), f64x2.le(values, f64x2.splat(most)));
}

export function areEightWithin(values: Address<f64>, first: i32, least: f64, most: f64): bool {
  const at = changetype<usize>(values) + 8 * first;
  const front = v128.and(within(v128.load(at), least, most), within(v128.load(at, 16), least, most));
  const back = v128.and(within(v128.load(at, 32), least, most), within(v128.load(at, 48), least, most));
  return i64x2.all_true(v128.and(front, back));
}
