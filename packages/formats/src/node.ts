import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { CHUNK_BYTES, type Chunks } from "./bytes/chunks";
import { InputError } from "./input-error";
import type { ByteSource } from "./types";

/** Reading blocks the thread, so it pauses this often for timers and signals to be heard. */
const PAUSE_EVERY_MS = 10;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
};

/** A file on disk. A named pipe or a device gives a source that can be read once. No descriptor is held open. */
export async function fileSource(path: string, name: string = path): Promise<ByteSource> {
  const status = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((cause) => cannotRead(name, cause));
  if (status.isDirectory()) cannotRead(name, { code: "EISDIR" });
  const stream = (): Chunks => withMessages(name, () => createReadStream(path, { highWaterMark: CHUNK_BYTES }));
  if (!status.isFile()) return streamSource(stream(), name);
  const { size } = status;
  const read = rangeReader(path);
  const sliceInto = (target: Uint8Array, start: number): Promise<void> =>
    read(target, start).catch((cause) => cannotRead(name, cause));
  return {
    name,
    size,
    stream,
    async slice(start, end) {
      const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
      await sliceInto(bytes, start);
      return bytes;
    },
    sliceInto,
  };
}

/** Standard input or any other stream of bytes. It can be read once. */
export function streamSource(stream: AsyncIterable<Uint8Array>, name: string): ByteSource {
  let taken = false;
  return {
    name,
    stream(): Chunks {
      if (taken) throw new InputError(`${name} is a pipe, which can be read only once. Save it to a file first.`);
      taken = true;
      return withMessages(name, () => stream);
    },
  };
}

/**
 * Readers ask for many small ranges. Handing each to another thread, or opening the file for each, would cost more
 * than reading it. The file is closed as soon as the event loop turns.
 */
function rangeReader(path: string): (target: Uint8Array, start: number) => Promise<void> {
  let file: number | undefined;
  let nextPause = 0;
  function close(): void {
    closeSync(file!);
    file = undefined;
  }
  return async (target, start) => {
    if (file !== undefined && performance.now() > nextPause) await new Promise((resume) => setImmediate(resume));
    if (file === undefined) {
      file = openSync(path, "r");
      nextPause = performance.now() + PAUSE_EVERY_MS;
      setImmediate(close);
    }
    for (let filled = 0; filled < target.length;) {
      const count = readSync(file, target, filled, target.length - filled, start + filled);
      if (count === 0) throw new Error("it has become shorter since it was opened");
      filled += count;
    }
  };
}

async function* withMessages(name: string, chunks: () => Chunks): Chunks {
  try {
    yield* chunks();
  } catch (cause) {
    cannotRead(name, cause);
  }
}

function cannotRead(name: string, cause: unknown): never {
  if (cause instanceof InputError) throw cause;
  const { code = "", message } = cause as NodeJS.ErrnoException;
  throw new InputError(`Cannot read ${name}: ${REASONS[code] ?? message}.`, { cause });
}
