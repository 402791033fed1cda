import type { SharedReading } from "./types";

/** Places among the 32-bit integers that open the shared memory. Doubles follow, for what a turn hands on. */
const NEXT_TURN = 0;
const DUE_TURN = 1;
const COUNTER_BYTES = 8;
const LEAST_BYTES = 256;
/** Stands for the due turn once there will be no more. */
const ENDED = 2 ** 31 - 1;

/** In Node 20 and in browsers, though not yet in the language edition that is compiled against. */
const atomics = Atomics as Atomics & { waitAsync(words: Int32Array, at: number, value: number): { value: unknown } };

/** Deals out the stretches of a file to threads, each to whichever is free first. */
export class Turns {
  private readonly counters: Int32Array;
  private readonly handed: Float64Array;

  constructor(private readonly shared: SharedReading) {
    const { memory } = shared;
    if (!(memory instanceof SharedArrayBuffer) || memory.byteLength < LEAST_BYTES) {
      throw new TypeError(`\`part.shared.memory\` must be a SharedArrayBuffer of ${LEAST_BYTES} bytes.`);
    }
    this.counters = new Int32Array(memory, 0, 2);
    this.handed = new Float64Array(memory, COUNTER_BYTES, (LEAST_BYTES - COUNTER_BYTES) / 8);
  }

  /** The first turn that no thread has taken. */
  take(): number {
    const turn = Atomics.add(this.counters, NEXT_TURN, 1);
    this.shared.onTurn(turn);
    return turn;
  }

  /** What the turn before hands on, which is zeros for the first. Undefined if the reading has ended. */
  async receive(turn: number): Promise<Float64Array | undefined> {
    // Node does not count a wait on shared memory as work, and would end the thread.
    const keepAlive = setInterval(() => {}, ENDED);
    let due: number;
    while ((due = Atomics.load(this.counters, DUE_TURN)) < turn) {
      await atomics.waitAsync(this.counters, DUE_TURN, due).value;
    }
    clearInterval(keepAlive);
    return due === ENDED ? undefined : this.handed;
  }

  /** Whoever has received must call this soon. Without values it ends the reading. */
  handOn(turn: number, values: readonly number[] | undefined): void {
    if (values) this.handed.set(values);
    Atomics.store(this.counters, DUE_TURN, values ? turn + 1 : ENDED);
    Atomics.notify(this.counters, DUE_TURN);
  }
}
