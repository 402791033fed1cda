import { deflate as portableDeflate, inflate as portableInflate } from "pako";
import { type Buffers, NEW_BUFFERS, ReusedBuffers } from "./buffers";
import { nodeZlib, reusedCoder } from "./node-zlib";

/** Node's least chunk size. Added to the expected size, it also lets the end be seen within the one chunk. */
const SPARE_BYTES = 64;
/** Left open, the window would stay as small as that of the first stream. */
const WIDEST_WINDOW = 15;
const CHECKSUM_BYTES = 4;

const inflateInto = reusedCoder((zlib) => zlib.createInflate({ windowBits: WIDEST_WINDOW }));
const storeInto = reusedCoder((zlib) => zlib.createDeflate({ level: 0 }));
const storedCopies = new ReusedBuffers();

/** Expands a zlib or gzip stream of about `size` bytes and verifies its checksum; natively under Node. */
export function inflate(bytes: Uint8Array, size: number, buffers: Buffers = NEW_BUFFERS): Uint8Array {
  const zlib = nodeZlib();
  if (!zlib) return portableInflate(bytes);
  const most = size + SPARE_BYTES;
  const content = inflateInto(bytes, buffers.take(Uint8Array, most));
  if (content && content.length < most) return content;
  // The documented call also takes gzip, and names what is wrong.
  return zlib.unzipSync(bytes, { chunkSize: most, maxOutputLength: most });
}

/**
 * Expands only the first `known` bytes of a zlib stream into `content`, whose rest holds a guess at the others.
 * Returns whether the whole then has the stream's checksum. Always false in a browser.
 */
export function inflateBeforeGuess(bytes: Uint8Array, content: Uint8Array, known: number): boolean {
  if (inflateInto(bytes, content.subarray(0, known))?.length !== known) return false;
  // Node offers no Adler-32, but ends a stream with it, and one without compression is little more than a copy.
  storedCopies.reset();
  const stored = storeInto(
    content,
    storedCopies.take(Uint8Array, content.length + (content.length >> 8) + SPARE_BYTES),
  );
  return !!stored && Buffer.compare(stored.subarray(-CHECKSUM_BYTES), bytes.subarray(-CHECKSUM_BYTES)) === 0;
}

/** zlib's strategy of coding single bytes, without any search for repeats. */
const HUFFMAN_ONLY = 2;

/** A zlib stream at the fastest level; natively under Node. */
export function deflate(bytes: Uint8Array, { huffmanOnly }: { huffmanOnly: boolean }): Uint8Array {
  const options = { level: 1, strategy: huffmanOnly ? HUFFMAN_ONLY : 0 } as const;
  const chunkSize = bytes.length + SPARE_BYTES;
  return nodeZlib()?.deflateSync(bytes, { ...options, chunkSize }) ?? portableDeflate(bytes, options);
}

/** Undefined in a browser, which offers none. */
export function crc32(bytes: Uint8Array): number | undefined {
  return nodeZlib()?.crc32(bytes);
}
