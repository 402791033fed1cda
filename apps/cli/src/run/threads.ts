import { type EventEmitter, on } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { Chunk, Running, Task } from "./task";
import type { Assignment, Message } from "./serve";

/** Every thread that shares a file has to open it. Below this size, among other files, that costs more than it saves. */
const SMALLEST_SHARED_FILE = 32 * 2 ** 20;

/** What the parts of one read need in common. */
const SHARED_BYTES = 256;

/** The analysis tells of this many bad rows in each part of a file, and one thread would tell of no more in all. */
const BAD_ROWS_SHOWN = 3;

interface Thread {
  next(): Promise<Message>;
  /** Lets the thread overwrite the last chunk. */
  release(): void;
  stop(): Promise<unknown>;
}

function threadAt(port: Worker | MessagePort, stop: Thread["stop"]): Thread {
  const messages: AsyncIterator<Message[]> = on(port as EventEmitter, "message");
  return {
    next: async () => ((await messages.next()).value as Message[])[0],
    release: () => port.postMessage(null),
    stop,
  };
}

function newThread(assignments: readonly Assignment[], onCrash: () => void): Thread {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: assignments });
  return threadAt(worker.once("error", onCrash), () => worker.terminate());
}

/** The thread that writes also computes, since it is ready long before a new one. */
async function thisThread(assignments: readonly Assignment[]): Promise<Thread> {
  const { serve } = await import("./serve");
  const { port1, port2 } = new MessageChannel();
  const served = serve(port2, assignments);
  return threadAt(port1, () => {
    port1.close();
    return served;
  });
}

function errorOf({ name, message }: Pick<Error, "name" | "message">): Error {
  return Object.assign(new Error(message), { name });
}

/** Listens always to the thread with the earliest turn, so that chunks and the first failure come in the file's order. */
async function* inFileOrder(threads: readonly Thread[]): AsyncGenerator<Chunk> {
  const turns = threads.map(() => -1);
  let badRows = 0;
  const isShown = (warning: string): boolean => !warning.startsWith("Skipped") || badRows++ < BAD_ROWS_SHOWN;
  for (let earliest = -1; earliest < Infinity; earliest = Math.min(...turns)) {
    const k = turns.indexOf(earliest);
    const message = await threads[k].next();
    if (message.type === "failure") throw errorOf(message);
    if (message.type === "chunk") {
      yield { ...message.chunk, warnings: message.chunk.warnings.filter(isShown) };
      threads[k].release();
    } else turns[k] = message.type === "turn" ? message.turn : Infinity;
  }
}

async function join(threads: readonly Thread[]): Promise<Running> {
  const openings = await Promise.all(threads.map((thread) => thread.next()));
  const opening = openings.find((message) => message.type === "failure") ?? openings[0];
  if (opening.type !== "heading")
    throw opening.type === "failure" ? errorOf(opening) : new Error("A thread lost its place.");
  return { heading: opening.heading, chunks: inFileOrder(threads) };
}

/** Runs the tasks on `jobs` threads, and gives them in order with the same chunks that one thread would give. */
export async function* onThreads(
  tasks: readonly Task[],
  sizes: readonly number[],
  jobs: number,
): AsyncGenerator<Running> {
  const shares = Array.from({ length: jobs }, (): Assignment[] => []);
  let turn = 0;
  const crews = tasks.map((task, i) => {
    const isShared = tasks.length < jobs || sizes[i] >= SMALLEST_SHARED_FILE;
    const crew = isShared ? shares.map((_, k) => k) : [turn++ % jobs];
    const memory = isShared && new SharedArrayBuffer(SHARED_BYTES);
    for (const k of crew) shares[k].push({ task, ...(memory && { part: { index: k, count: jobs, memory } }) });
    return crew;
  });
  let others: Thread[] = [];
  const crash = new Promise<void>((resolve) => (others = shares.slice(1).map((share) => newThread(share, resolve))));
  const threads = [await thisThread(shares[0]), ...others];
  try {
    for (const crew of crews) yield await join(crew.map((k) => threads[k]));
  } finally {
    // This thread first, since it may be waiting for another to hand on its turn.
    await Promise.race([threads[0].stop(), crash]);
    await Promise.all(others.map((thread) => thread.stop()));
  }
}
