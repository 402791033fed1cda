// Node's zlib, writing into the caller's memory. The documented calls take no buffer and set up a new stream each time:
// for every basket of a ROOT file, that costs page faults and full garbage collections.

interface StreamOptions {
  chunkSize?: number;
  maxOutputLength?: number;
  level?: number;
  strategy?: number;
  windowBits?: number;
}

interface Zlib {
  crc32(bytes: Uint8Array): number;
  deflateSync(bytes: Uint8Array, options: StreamOptions): Uint8Array;
  unzipSync(bytes: Uint8Array, options: StreamOptions): Uint8Array;
  createDeflate(options: StreamOptions): Stream;
  createInflate(options: StreamOptions): Stream;
}

type Span = [bytes: Uint8Array, start: number, length: number];

/** The members with an underscore have been there since Node 9, which does not promise them. */
interface Stream {
  reset(): void;
  _handle?: { writeSync?(flush: number, ...inputAndOutput: [...Span, ...Span]): void; onerror(): void };
  /** After a write, starts with the room that is left. */
  _writeState?: Uint32Array;
}

/** zlib's code for the last of the input. */
const FINISH = 4;

/** Asked of the runtime and not imported, so that a browser build has nothing to resolve. */
export function nodeZlib(): Zlib | undefined {
  const runtime = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return runtime.process?.getBuiltinModule?.("zlib") as Zlib | undefined;
}

/**
 * Gives the part of `room` that was written; if that is all of it, the stream may not have ended. Undefined after any
 * fault, in a browser, and if Node's streams have changed.
 */
type Coder = (bytes: Uint8Array, room: Uint8Array) => Uint8Array | undefined;

export function reusedCoder(create: (zlib: Zlib) => Stream): Coder {
  let stream: Stream | undefined;
  return (bytes, room) => {
    const zlib = nodeZlib();
    if (!zlib) return undefined;
    const { _handle: handle, _writeState: state } = (stream ??= create(zlib));
    if (!handle?.writeSync || !state) return undefined;
    let hasFailed = false;
    handle.onerror = () => (hasFailed = true);
    stream.reset();
    handle.writeSync(FINISH, bytes, 0, bytes.length, room, 0, room.length);
    return hasFailed ? undefined : room.subarray(0, room.length - state[0]);
  };
}
