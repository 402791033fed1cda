import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";

/** Lets Ctrl-C end a step that cannot pause. A handler of the signal would be called only after it. */
export async function interruptibly<T>(work: () => T): Promise<T> {
  // A signal that has come already is heard first.
  await setImmediate();
  try {
    return runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false }) as T;
  } catch (error) {
    const isInterrupted = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
    if (isInterrupted && !process.emit("SIGINT", "SIGINT")) process.kill(process.pid, "SIGINT");
    throw error;
  }
}
