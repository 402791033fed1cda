import { createHash, randomUUID } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { hostname, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

/** Those that ask a run to end. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Leaves room for the rest of a temporary name within the 255 bytes that file systems allow. */
const MOST_NAME_BYTES = 200;
const OWNER = /^([\da-f]{8})-(\d+)\.partial$/;

const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 8);

/**
 * A hidden name beside the target, under which to write it. What killed runs have left under such names is removed.
 * Whether a run on another machine is alive cannot be told; but a shard is redone wherever there is room, and of two
 * runs with one target only one could win.
 */
export function claimPartialName(target: string): string {
  const [folder, name, machine] = [dirname(target), basename(target), digest(hostname())];
  const prefix = `.${Buffer.byteLength(name) > MOST_NAME_BYTES ? name.slice(0, MOST_NAME_BYTES / 4) + digest(name) : name}.mt2-`;
  try {
    for (const entry of readdirSync(folder)) {
      const [, owner, pid] = (entry.startsWith(prefix) && OWNER.exec(entry.slice(prefix.length))) || [];
      if (owner !== undefined && (owner !== machine || !isAnotherLiveProcess(Number(pid)))) rmSync(join(folder, entry));
    }
  } catch {
    // Tidying is a courtesy. A folder that cannot be written to is reported when the file is made.
  }
  return join(folder, `${prefix}${machine}-${process.pid}.partial`);
}

function isAnotherLiveProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Until the returned function is called, the file is removed if the process ends. It is removed then too. */
export function temporarily(path: string): () => void {
  const remove = (): void => {
    rmSync(path, { force: true });
    process.off("exit", remove);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    remove();
    // Dying of the signal, unlike exiting, also stops a shell loop around this command.
    process.kill(process.pid, signal);
  };
  process.on("exit", remove);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return remove;
}

/** What messages call a scratch file. */
export const scratchName = (): string => `a temporary file in ${tmpdir()} (TMPDIR chooses the folder)`;

/** It has no name, so it vanishes however the process ends. */
export async function openScratch(): Promise<FileHandle> {
  const path = join(tmpdir(), `.mt2-${randomUUID()}`);
  const handle = await open(path, "wx+", 0o600);
  await unlink(path);
  return handle;
}
