// A thread that works through its tasks in order, never far ahead of the thread that writes.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Parcels } from "./parcels";
import { type Chunk, type Heading, type Task, startTask } from "./task";

/** A whole file, or one thread's part in reading it. */
export interface Assignment {
  readonly task: Task;
  readonly part?: { readonly index: number; readonly count: number; readonly memory: SharedArrayBuffer };
}

export type Message =
  | { readonly type: "heading"; readonly heading: Heading }
  | { readonly type: "turn"; readonly turn: number }
  | { readonly type: "chunk"; readonly chunk: Chunk }
  | { readonly type: "end" }
  | { readonly type: "failure"; readonly name: string; readonly message: string };

const port = parentPort as MessagePort;
const post = (message: Message): void => port.postMessage(message);
const parcels = new Parcels();
port.on("message", () => parcels.release());

async function run({ task, part }: Assignment): Promise<void> {
  const onTurn = (turn: number): void => post({ type: "turn", turn });
  const { heading, chunks } = await startTask(task, part && { ...part, shared: { memory: part.memory, onTurn } });
  post({ type: "heading", heading });
  for await (const chunk of chunks) {
    post({ type: "chunk", chunk: parcels.pack(chunk) });
    await parcels.room();
  }
  post({ type: "end" });
}

try {
  for (const assignment of workerData as Assignment[]) await run(assignment);
} catch (error) {
  const { name, message } = error as Error;
  post({ type: "failure", name, message });
}
