import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { mt2Batch } from "../batch";
import { type Mt2Column, type Mt2Columns, readColumns } from "../columns";
import { readOutput } from "../outputs";
import { describe, isRecord, refuseUnknownKeys, requireNumber } from "../inputs";
import { Lane } from "./lane";
import { MAX_THREADS, Pool } from "./pool";
import { CHUNK, SLOTS, computeChunk, sliceColumn } from "./ring";

interface Options {
  /** Receives the results in place of a new array. */
  readonly out?: Float64Array;
  /** The most threads to use, the calling one included. By default, one for each core. */
  readonly threads?: number;
}

/** With less to do, a thread costs more to wake and wait for than it saves. */
const MIN_EVENTS_PER_THREAD = 2 * CHUNK;
/** How long the calling thread computes before it lets its event loop run. */
const TURN_MILLISECONDS = 5;

let pool: Pool | undefined;
/** Batches take turns, since each already uses all the threads that it may. */
let queue: Promise<unknown> = Promise.resolve();

function readThreads(options: Options): number {
  if (!isRecord(options)) {
    throw new TypeError(`The options must be an object such as { out, threads }, but are ${describe(options)}.`);
  }
  refuseUnknownKeys(options, ["out", "threads"], "option");
  const threads = options.threads === undefined ? availableParallelism() : requireNumber(options.threads, "threads");
  if (Number.isInteger(threads) && threads >= 1) return Math.min(threads, MAX_THREADS);
  throw new RangeError(`threads must be a whole number of at least 1, but is ${threads}.`);
}

/** Keeps the workers' rings full, and computes a chunk of its own between one top-up and the next. */
async function deal(lanes: readonly Lane[], inputs: readonly Mt2Column[], out: Float64Array): Promise<void> {
  let start = 0;
  let turnStart = performance.now();
  while (start < out.length) {
    // Backlogs shrink towards the end, so that all threads finish together.
    const backlog = Math.min(SLOTS, Math.floor((out.length - start) / CHUNK / (lanes.length + 1)) + 1);
    for (const lane of lanes) {
      lane.collect();
      for (; lane.backlog < backlog && start + CHUNK < out.length; start += CHUNK) lane.post(start);
    }
    const end = start + CHUNK;
    const chunk = inputs.map((values) => sliceColumn(values, start, end));
    computeChunk(chunk, out.subarray(start, end));
    start = end;
    if (performance.now() - turnStart > TURN_MILLISECONDS) {
      await setImmediate();
      turnStart = performance.now();
    }
  }
}

function workerFailure(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const advice = "If this code is bundled, keep @stransverse/mt2 external; { threads: 1 } needs no workers.";
  return new Error(`A worker thread of mt2BatchParallel failed: ${reason}\n${advice}`, { cause });
}

async function computeOn(workers: Pool, count: number, inputs: readonly Mt2Column[], out: Float64Array): Promise<void> {
  const lanes = Array.from({ length: count }, (_, k) => new Lane(workers.ring(k), inputs, out));
  const outcomes = Promise.allSettled(lanes.map((lane) => workers.run(lane.job)));
  try {
    await deal(lanes, inputs, out);
  } finally {
    // Whatever happened, no worker may write to `out` once the call has settled.
    for (const lane of lanes) lane.close();
    await outcomes;
  }
  for (const outcome of await outcomes) if (outcome.status === "rejected") throw workerFailure(outcome.reason);
  for (const lane of lanes) lane.collect();
}

async function computeWithWorkers(count: number, inputs: readonly Mt2Column[], out: Float64Array): Promise<void> {
  const workers = (pool ??= new Pool());
  let keep = false;
  try {
    await computeOn(workers, count, inputs, out);
    keep = !workers.holdsTooMuchAfter([...inputs, out]);
  } finally {
    if (!keep) {
      pool = undefined;
      await workers.destroy();
    }
  }
}

/**
 * `mt2Batch` on several threads, with the same bits. Arrays on a `SharedArrayBuffer` are used in place; others are
 * copied a chunk at a time. Leave the columns and `out` alone until the promise settles.
 */
export async function mt2BatchParallel(columns: Mt2Columns, options: Options = {}): Promise<Float64Array> {
  const inputs = readColumns(columns);
  const threads = readThreads(options);
  const out = readOutput<Float64Array>({ out: options.out }, Float64Array, inputs);
  const workers = Math.min(threads, Math.floor(out.length / MIN_EVENTS_PER_THREAD)) - 1;
  if (workers < 1) return mt2Batch(columns, { out });
  const values = inputs.map((column) => column.values);
  const done = queue.then(() => computeWithWorkers(workers, values, out));
  queue = done.catch(() => {});
  await done;
  return out;
}
