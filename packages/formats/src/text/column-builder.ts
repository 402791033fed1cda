import type { Column } from "../types";

/** Storage starts this small and doubles, so that a small file costs little. */
const FIRST_CAPACITY = 256;

/** Collects one requested column for the current batch. */
export class ColumnBuilder {
  private numbers = new Float64Array(FIRST_CAPACITY);
  private size = 0;
  private integers: bigint[] = [];
  private texts: string[] = [];
  private offsets: number[] = [0];

  constructor(
    readonly name: string,
    readonly kind: Column["kind"],
    readonly exact: boolean,
    readonly allowEmpty: boolean = false,
    readonly allowInfinite: boolean = false,
  ) {}

  pushNumber(value: number): void {
    if (this.size === this.numbers.length) this.grow();
    this.numbers[this.size++] = value;
  }

  /** Adds every `step`th of the values from `start` up to `end`. */
  pushEvery(step: number, values: Float64Array, start: number, end: number): void {
    while (this.size + (end - start) / step > this.numbers.length) this.grow();
    const { numbers } = this;
    let { size } = this;
    for (let i = start; i < end; i += step) numbers[size++] = values[i];
    this.size = size;
  }

  pushInteger(value: bigint): void {
    this.integers.push(value);
  }

  pushText(value: string): void {
    this.texts.push(value);
  }

  /** Closes one event's list. */
  endList(): void {
    this.offsets.push(this.size);
  }

  /** Forgets whatever came after the first `rows` events. */
  truncate(rows: number): void {
    if (this.kind === "int64") this.integers.length = rows;
    else if (this.kind === "text") this.texts.length = rows;
    else this.size = this.kind === "list" ? this.offsets[rows] : rows;
    if (this.kind === "list") this.offsets.length = rows + 1;
  }

  /** Hands over the batch's column and starts the next. */
  take(): Column {
    const { kind } = this;
    if (kind === "text") return { kind, values: this.texts.splice(0) };
    if (kind === "int64") return { kind, values: BigInt64Array.from(this.integers.splice(0)) };
    const values = this.takeNumbers();
    if (kind === "number") return { kind, values };
    const offsets = new Uint32Array(this.offsets);
    this.offsets = [0];
    return { kind, offsets, values };
  }

  takeNumbers(): Float64Array {
    const values = this.numbers.slice(0, this.size);
    this.size = 0;
    return values;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.numbers.length);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}

/** Adds a number to each request for one column; there may be none. */
export function put(builders: readonly ColumnBuilder[], value: number): void {
  for (let i = 0; i < builders.length; i++) builders[i].pushNumber(value);
}
