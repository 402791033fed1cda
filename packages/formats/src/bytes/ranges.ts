import { InputError } from "../input-error";
import type { ByteSource } from "../types";

/** A source that can be read at any place. */
export type Seekable = ByteSource & Required<Pick<ByteSource, "size" | "slice">>;

export function seekable(source: ByteSource): Seekable {
  if (source.slice && source.size !== undefined) return source as Seekable;
  throw new InputError(`${source.name} is in a format that cannot be read from a pipe. Save it to a file first.`);
}

/** Places come from the file itself, so they are checked. */
export function checkRange({ size }: Seekable, start: number, length: number): void {
  if (Number.isInteger(start) && Number.isInteger(length) && start >= 0 && length >= 0 && start + length <= size)
    return;
  throw new Error(`it refers to bytes ${start} to ${start + length} of ${size}`);
}

/** Exactly these bytes. */
export async function readBytes(source: Seekable, start: number, length: number): Promise<Uint8Array> {
  checkRange(source, start, length);
  const bytes = await source.slice(start, start + length);
  check(bytes.length === length, "the file became shorter while it was read");
  return bytes;
}

/** Fills `target` with the bytes from `start` on, and returns it. */
export async function readInto(source: Seekable, start: number, target: Uint8Array): Promise<Uint8Array> {
  checkRange(source, start, target.length);
  if (source.sliceInto) await source.sliceInto(target, start);
  else target.set(await readBytes(source, start, target.length));
  return target;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function ascii(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}

/** States what an intact file satisfies. `locating` turns the failure into a message. */
export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** Each WebAssembly memory reserves 10 GB of addresses, which batch systems often forbid. */
function lacksWebAssemblyMemory(error: unknown): boolean {
  return error instanceof RangeError && /WebAssembly.*memory/i.test(error.message);
}

/** Runs a step of decoding. Whatever it or a library throws becomes an InputError that names the place. */
export async function locating<T>(fileName: string, place: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (cause) {
    throwUnlessDamage(fileName, cause);
    const fault = cause instanceof Error ? cause.message.replace(/\.$/, "") : String(cause);
    throw new InputError(`${fileName} is truncated or corrupt in ${place}: ${fault}. Copy or produce it again.`, {
      cause,
    });
  }
}

/** Throws for a failure that says nothing against the file's content, or that already has its message. */
export function throwUnlessDamage(fileName: string, cause: unknown): void {
  if (cause instanceof InputError) throw cause;
  if (lacksWebAssemblyMemory(cause)) {
    throw new InputError(
      `${fileName} is unpacked with WebAssembly, which got no memory. Lift any limit on virtual memory, or set ` +
        "NODE_OPTIONS=--disable-wasm-trap-handler.",
      { cause },
    );
  }
}
