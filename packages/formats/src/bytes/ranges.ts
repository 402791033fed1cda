import { InputError } from "../input-error";
import type { ByteSource } from "../types";

/** A source that can be read at any place. */
export type Seekable = Required<ByteSource>;

export function seekable(source: ByteSource): Seekable {
  if (source.slice && source.size !== undefined) return source as Seekable;
  throw new InputError(`${source.name} is in a format that cannot be read from a pipe. Save it to a file first.`);
}

/** Exactly these bytes. Places come from the file itself, so they are checked. */
export async function readBytes(source: Seekable, start: number, length: number): Promise<Uint8Array> {
  check(
    Number.isInteger(start) && Number.isInteger(length) && start >= 0 && length >= 0 && start + length <= source.size,
    `it refers to bytes ${start} to ${start + length} of ${source.size}`,
  );
  const bytes = await source.slice(start, start + length);
  check(bytes.length === length, "the file became shorter while it was read");
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function ascii(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** States what an intact file satisfies. `locating` turns the failure into a message. */
export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** Runs a step of decoding. Whatever it or a library throws becomes an InputError that names the place. */
export async function locating<T>(fileName: string, place: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const fault = cause instanceof Error ? cause.message.replace(/\.$/, "") : String(cause);
    throw new InputError(`${fileName} is truncated or corrupt in ${place}: ${fault}. Copy or produce it again.`, {
      cause,
    });
  }
}
