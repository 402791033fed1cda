export interface ArrayType<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** Where the arrays of a batch come from. They may hold anything, so whoever takes one fills all of it. */
export interface Buffers {
  take<T>(type: ArrayType<T>, length: number): T;
}

export const NEW_BUFFERS: Buffers = { take: (type, length) => new type(length) };

/** Suits every type of array. */
const ALIGNMENT = 8;

/** Hands out the same memory again after each `reset`: it is in the cache, and leaves nothing to collect. */
export class ReusedBuffers implements Buffers {
  private memory = new ArrayBuffer(0);
  private used = 0;

  /** Arrays beyond `mostBytes` are new ones, which are freed as soon as they are let go. */
  constructor(private readonly mostBytes: number = Infinity) {}

  take<T>(type: ArrayType<T>, length: number): T {
    const start = this.used;
    if (start + length * type.BYTES_PER_ELEMENT > this.mostBytes) return new type(length);
    this.used += Math.ceil((length * type.BYTES_PER_ELEMENT) / ALIGNMENT) * ALIGNMENT;
    return this.used <= this.memory.byteLength ? new type(this.memory, start, length) : new type(length);
  }

  reset(): void {
    // Pages cost nothing until they are written to.
    if (this.used > this.memory.byteLength) this.memory = new ArrayBuffer(2 * this.used);
    this.used = 0;
  }
}

/** The same type of array as the model. */
export function typeOf<T extends object>(model: T): ArrayType<T> {
  return model.constructor as ArrayType<T>;
}
