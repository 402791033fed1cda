import type { MessagePort } from "node:worker_threads";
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

/** Works through the assignments in order, never far ahead of the writer at the port's other end, until that closes. */
export async function serve(port: MessagePort, assignments: readonly Assignment[]): Promise<void> {
  const post = (message: Message): void => port.postMessage(message);
  const onTurn = (turn: number): void => post({ type: "turn", turn });
  const parcels = new Parcels();
  port.on("message", () => parcels.release()).on("close", () => parcels.abandon());
  try {
    for (const { task, part } of assignments) {
      const { heading, chunks } = await startTask(task, part && { ...part, shared: { memory: part.memory, onTurn } });
      post({ type: "heading", heading });
      for await (const chunk of chunks) {
        post({ type: "chunk", chunk: parcels.pack(chunk) });
        if (!(await parcels.room())) return;
      }
      post({ type: "end" });
    }
  } catch (error) {
    const { name, message } = error as Error;
    post({ type: "failure", name, message });
  }
}
