import { constants, existsSync, lstatSync, readlinkSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { type FileHandle, access, open, rename } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isatty } from "node:tty";
import { STANDARD_STREAM } from "../inputs";
import { causeOf } from "../system-error";
import { terminalFilter } from "../terminal";
import { isGzipName, writeGzipped } from "./gzip";
import { claimPartialName, openScratch, scratchName, temporarily } from "./temporary";

export interface Sink {
  write(data: Uint8Array | string): Promise<void>;
  /** The same on another thread, for a sink whose `write` would keep this one busy. */
  writeInBackground?(bytes: Uint8Array): Promise<void>;
  /** Replaces the first bytes written. A pipe or a device cannot. */
  overwriteStart?(bytes: Uint8Array): Promise<void>;
}

type FileSink = Sink & Required<Pick<Sink, "overwriteStart">>;

type Producer = (sink: Sink) => Promise<void>;

/** The reader has all that it wants, as `head` does. That is no failure. */
export class ClosedPipe extends Error {}

/** Writing to a file blocks the thread, so it pauses this often for signals to be heard. */
const PAUSE_EVERY_MS = 100;
/** Names of open descriptors. Renaming onto the file behind one would lose what it already holds. */
const DESCRIPTOR = /^\/(dev\/(fd\/\d+|stderr)|proc\/\w+\/fd\/\d+)$/;

export async function attempt<T>(name: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") throw new ClosedPipe();
    throw new Error(`Cannot write ${name}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Each write's callback hears of its failure, but a stream without a listener would also crash. */
function leaveToCallback(): void {}

function standardOutput(): Sink {
  process.stdout.off("error", leaveToCallback).on("error", leaveToCallback);
  const send = (data: Uint8Array | string): Promise<void> =>
    new Promise((done, fail) => process.stdout.write(data, (error) => (error ? fail(error) : done())));
  return { write: (data) => attempt("standard output", () => send(data)) };
}

async function fill(name: string, handle: FileHandle, produce: Producer): Promise<void> {
  const filter = isatty(handle.fd) ? terminalFilter() : undefined;
  try {
    await produce({ write: (data) => attempt(name, () => handle.writeFile(filter?.(data) ?? data)) });
  } finally {
    await attempt(name, () => handle.close());
  }
}

/** For a file that this process has made. Waiting for the event loop would leave writing behind computing. */
function overwritable(name: string, handle: FileHandle): FileSink {
  let nextPause = 0;
  return {
    async write(data) {
      await attempt(name, () => writeFileSync(handle.fd, data));
      if (performance.now() < nextPause) return;
      await setImmediate();
      nextPause = performance.now() + PAUSE_EVERY_MS;
    },
    async writeInBackground(bytes) {
      // Unlike `writeFile`, this hands over all the bytes without waiting for the event loop.
      for (let at = 0; at < bytes.length;) at += (await attempt(name, () => handle.write(bytes, at))).bytesWritten;
    },
    overwriteStart: async (bytes) => void (await attempt(name, () => handle.write(bytes, 0, bytes.length, 0))),
  };
}

/** Lets `produce` overwrite its start whatever the sink. For a pipe, all bytes wait in a temporary file. */
export async function withOverwriting(sink: Sink, produce: (sink: FileSink) => Promise<void>): Promise<void> {
  if (sink.overwriteStart) return produce(sink as FileSink);
  const name = scratchName();
  const handle = await attempt(name, openScratch);
  await fill(name, handle, async () => {
    await produce(overwritable(name, handle));
    for await (const bytes of handle.createReadStream({ start: 0 })) await sink.write(bytes as Buffer);
  });
}

/** The file that a link leads to, existing or not, so that the link itself stays. */
function linkTarget(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return linkTarget(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

async function replace(path: string, mode: number | undefined, produce: Producer): Promise<void> {
  const target = await attempt(path, () => linkTarget(path));
  if (mode !== undefined) await attempt(path, () => access(target, constants.W_OK));
  const temporary = claimPartialName(target);
  const release = temporarily(temporary);
  try {
    const handle = await attempt(path, () => open(temporary, "wx"));
    // Some network file systems have no permissions to set.
    if (mode !== undefined) await handle.chmod(mode).catch(() => {});
    await fill(path, handle, () => produce(overwritable(path, handle)));
    if (!existsSync(temporary)) throw new Error(`Cannot write ${path}: a later run has begun to write it too.`);
    await attempt(path, () => rename(temporary, target));
  } finally {
    release();
  }
}

export function isStandardOutput(path: string | undefined): path is undefined {
  return path === undefined || path === STANDARD_STREAM || path === "/dev/stdout";
}

/**
 * Stores what `produce` writes. A file appears under its name only once it is whole, so a failed or
 * interrupted run leaves an earlier one as it was. Devices and named pipes are written to directly.
 * A name that ends in .gz is compressed.
 */
export async function writeOutput(path: string | undefined, producePlain: Producer): Promise<void> {
  if (isStandardOutput(path)) return producePlain(standardOutput());
  const produce: Producer = isGzipName(path) ? (sink) => writeGzipped(sink, producePlain) : producePlain;
  if (path === "") throw new Error("The name of the output is empty.");
  const existing = await attempt(path, () => statSync(path, { throwIfNoEntry: false }));
  if (!DESCRIPTOR.test(path) && (!existing || existing.isFile())) return replace(path, existing?.mode, produce);
  return fill(path, await attempt(path, () => open(path, "a")), produce);
}

type Contents = (path: string) => Promise<Uint8Array | string>;

/** Stores in each file what `make` gives for it. All are opened first, so that a path that cannot be written costs no time. */
export async function writeOutputs(paths: readonly string[], make: () => Promise<Contents>): Promise<void> {
  const contents: (Uint8Array | string)[] = [];
  const openFrom = async (index: number): Promise<void> => {
    if (index < paths.length) {
      return writeOutput(paths[index], async (sink) => {
        await openFrom(index + 1);
        await sink.write(contents[index]);
      });
    }
    const contentOf = await make();
    for (const path of paths) contents.push(await contentOf(path));
  };
  await openFrom(0);
}
