import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type Columns, INPUT_NAMES } from "@stransverse/testkit";

/** A process that stays up and times itself, so that neither its start nor the files count. */
export interface TimedProcess {
  /** The first line that it printed. */
  greeting: string;
  /** Writes the columns one after another, and gives the file's path. */
  store(columns: Columns): string;
  /** Sends the line "request path", and gives the seconds in the reply. */
  ask(request: string, path: string): Promise<number>;
  close(): void;
}

/** Undefined if the process does not start, or ends without a greeting. */
export async function startTimedProcess(command: string, args: string[] = []): Promise<TimedProcess | undefined> {
  const child = spawn(command, args);
  let complaints = "";
  child.on("error", (error) => (complaints += error.message));
  child.stderr.on("data", (text) => (complaints += text));
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const greeting = await replies.next();
  if (greeting.done) return undefined;

  const folder = mkdtempSync(join(tmpdir(), "stransverse-bench-"));
  let files = 0;
  return {
    greeting: greeting.value,
    store(columns) {
      const path = join(folder, String(files++));
      for (const name of INPUT_NAMES) writeFileSync(path, columns[name], { flag: "a" });
      return path;
    },
    async ask(request, path) {
      child.stdin.write(`${request} ${path}\n`);
      const reply = await replies.next();
      if (reply.done) throw new Error(`${[command, ...args].join(" ")} stopped:\n${complaints}`);
      return Number(reply.value);
    },
    close() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
