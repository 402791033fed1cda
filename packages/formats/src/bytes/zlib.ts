import { deflate as portableDeflate, inflate as portableInflate } from "pako";
import { type Buffers, NEW_BUFFERS, ReusedBuffers } from "./buffers";

interface StreamOptions {
  chunkSize: number;
  maxOutputLength?: number;
  level?: number;
  strategy?: number;
}

interface Zlib {
  crc32(bytes: Uint8Array): number;
  deflateSync(bytes: Uint8Array, options: StreamOptions): Uint8Array;
  unzipSync(bytes: Uint8Array, options: StreamOptions): Uint8Array;
  createDeflate(options: StreamOptions): Stream;
  createUnzip(options: StreamOptions): Stream;
}

/** What Node's streams have had since version 9, and do not promise. */
interface Stream {
  _outBuffer?: Uint8Array;
  _chunkSize?: number;
  _processChunk?(bytes: Uint8Array, flush: number): Uint8Array;
}

/** Asked of the runtime and not imported, so that a browser build has nothing to resolve. */
function nativeZlib(): Zlib | undefined {
  const runtime = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return runtime.process?.getBuiltinModule?.("zlib") as Zlib | undefined;
}

/** Node's least chunk size. Added to the expected size, it also lets the end be seen within the one chunk. */
const SPARE_BYTES = 64;

/** zlib's code for the last of the input. */
const FINISH = 4;

/**
 * Runs a new stream over the bytes, with `room` as its first chunk of output. Undefined if Node's streams have changed.
 * The documented calls take no buffer, and a new one for every basket costs page faults and full garbage collections.
 */
function runInto(room: Uint8Array, stream: Stream, bytes: Uint8Array): Uint8Array | undefined {
  if (!stream._processChunk || stream._outBuffer?.length !== SPARE_BYTES || stream._chunkSize !== SPARE_BYTES) {
    return undefined;
  }
  stream._outBuffer = Buffer.from(room.buffer, room.byteOffset, room.length);
  stream._chunkSize = room.length;
  return stream._processChunk(bytes, FINISH);
}

/** Expands a zlib or gzip stream of about `size` bytes and verifies its checksum; natively under Node. */
export function inflate(bytes: Uint8Array, size: number, buffers: Buffers = NEW_BUFFERS): Uint8Array {
  const zlib = nativeZlib();
  if (!zlib) return portableInflate(bytes);
  const room = buffers.take(Uint8Array, size + SPARE_BYTES);
  const options = { chunkSize: SPARE_BYTES, maxOutputLength: room.length };
  return (
    runInto(room, zlib.createUnzip(options), bytes) ?? zlib.unzipSync(bytes, { ...options, chunkSize: room.length })
  );
}

const CHECKSUM_BYTES = 4;
const storedCopies = new ReusedBuffers();

/**
 * Expands only the first `known` bytes of a zlib stream into `content`, whose rest holds a guess at the others.
 * Returns whether the whole then has the stream's checksum. Always false in a browser.
 */
export function inflateBeforeGuess(bytes: Uint8Array, content: Uint8Array, known: number): boolean {
  const zlib = nativeZlib();
  if (!zlib) return false;
  try {
    // Node stops as soon as a chunk of output passes the limit, so it is the error that means success.
    runInto(content.subarray(0, known), zlib.createUnzip({ chunkSize: SPARE_BYTES, maxOutputLength: 1 }), bytes);
    return false;
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_BUFFER_TOO_LARGE") return false;
  }
  // Node offers no Adler-32, but ends a stream with it, and one without compression is little more than a copy.
  storedCopies.reset();
  const room = storedCopies.take(Uint8Array, content.length + (content.length >> 8) + SPARE_BYTES);
  const stored = runInto(room, zlib.createDeflate({ chunkSize: SPARE_BYTES, level: 0 }), content);
  return !!stored && Buffer.compare(stored.subarray(-CHECKSUM_BYTES), bytes.subarray(-CHECKSUM_BYTES)) === 0;
}

/** zlib's strategy of coding single bytes, without any search for repeats. */
const HUFFMAN_ONLY = 2;

/** A zlib stream at the fastest level; natively under Node. */
export function deflate(bytes: Uint8Array, { huffmanOnly }: { huffmanOnly: boolean }): Uint8Array {
  const options = { level: 1, strategy: huffmanOnly ? HUFFMAN_ONLY : 0 } as const;
  const chunkSize = bytes.length + SPARE_BYTES;
  return nativeZlib()?.deflateSync(bytes, { ...options, chunkSize }) ?? portableDeflate(bytes, options);
}

/** Undefined in a browser, which offers none. */
export function crc32(bytes: Uint8Array): number | undefined {
  return nativeZlib()?.crc32(bytes);
}
