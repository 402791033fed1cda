import { deflate as portableDeflate, inflate as portableInflate } from "pako";

interface Zlib {
  crc32(bytes: Uint8Array): number;
  deflateSync(bytes: Uint8Array, options: { level: number; strategy: number; chunkSize: number }): Uint8Array;
  unzipSync(bytes: Uint8Array, options: { chunkSize: number; maxOutputLength: number }): Uint8Array;
}

/** Asked of the runtime and not imported, so that a browser build has nothing to resolve. */
function nativeZlib(): Zlib | undefined {
  const runtime = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return runtime.process?.getBuiltinModule?.("zlib") as Zlib | undefined;
}

/** Node's least chunk size. Added to the expected size, it also lets the end be seen within the one chunk. */
const SPARE_BYTES = 64;

/** Expands a zlib or gzip stream of about `size` bytes and verifies its checksum; natively under Node. */
export function inflate(bytes: Uint8Array, size: number): Uint8Array {
  const zlib = nativeZlib();
  if (!zlib) return portableInflate(bytes);
  return zlib.unzipSync(bytes, { chunkSize: size + SPARE_BYTES, maxOutputLength: size + SPARE_BYTES });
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
