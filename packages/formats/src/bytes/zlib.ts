import { deflate as portableDeflate, inflate as portableInflate } from "pako";
import { type Buffers, NEW_BUFFERS } from "../columnar/buffers";

interface Zlib {
  crc32(bytes: Uint8Array): number;
  deflateSync(bytes: Uint8Array, options: { level: number; strategy: number; chunkSize: number }): Uint8Array;
  unzipSync(bytes: Uint8Array, options: { chunkSize: number; maxOutputLength: number }): Uint8Array;
  createUnzip(options: { chunkSize: number; maxOutputLength: number }): Unzip;
}

/** What Node's streams have had since version 9, and do not promise. */
interface Unzip {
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

/** Expands a zlib or gzip stream of about `size` bytes and verifies its checksum; natively under Node. */
export function inflate(bytes: Uint8Array, size: number, buffers: Buffers = NEW_BUFFERS): Uint8Array {
  const zlib = nativeZlib();
  if (!zlib) return portableInflate(bytes);
  const room = size + SPARE_BYTES;
  // `unzipSync` takes no buffer, and a new one for every basket costs page faults and full garbage collections.
  const unzip = zlib.createUnzip({ chunkSize: SPARE_BYTES, maxOutputLength: room });
  if (!unzip._processChunk || unzip._outBuffer?.length !== SPARE_BYTES || unzip._chunkSize !== SPARE_BYTES) {
    return zlib.unzipSync(bytes, { chunkSize: room, maxOutputLength: room });
  }
  const { buffer, byteOffset } = buffers.take(Uint8Array, room);
  unzip._outBuffer = Buffer.from(buffer, byteOffset, room);
  unzip._chunkSize = room;
  return unzip._processChunk(bytes, FINISH);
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
