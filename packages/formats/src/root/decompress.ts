import { ascii, check, viewOf } from "../bytes/ranges";
import { inflate } from "../bytes/zlib";
import { type Buffers, NEW_BUFFERS } from "../bytes/buffers";
import { joinArrays } from "../columnar/cells";

// jsroot's own decompression verifies no checksum, and takes only the first chunk of an xz stream.

type Codec = (bytes: Uint8Array, size: number, buffers: Buffers) => Uint8Array | Promise<Uint8Array>;

/** Two letters, a method byte, then the packed and the unpacked size in three little-endian bytes each. */
const BLOCK_HEADER_BYTES = 9;
const LZ4_CHECKSUM_BYTES = 8;
/** The code for 128 MiB, beyond which zstd's own decoder refuses too. */
const WIDEST_ZSTD_WINDOW = 17 << 3;

/** Loads a library when it is first needed. */
function lazily(load: () => Promise<Codec>): Codec {
  let codec: Promise<Codec> | undefined;
  return async (...block) => (await (codec ??= load()))(...block);
}

async function loadLz4(): Promise<Codec> {
  const [{ default: lz4 }, { default: xxhash }] = await Promise.all([import("lz4js"), import("xxhash-wasm")]);
  const { h64Raw } = await xxhash();
  return (bytes, size, buffers) => {
    const block = bytes.subarray(LZ4_CHECKSUM_BYTES);
    check(h64Raw(block) === viewOf(bytes).getBigUint64(0), "the LZ4 checksum does not match");
    const output = buffers.take(Uint8Array, size).fill(0);
    check(lz4.decompressBlock(block, output, 0, block.length, 0) === size, "an LZ4 block has the wrong size");
    return output;
  };
}

async function loadXz(): Promise<Codec> {
  const library = await import("xz-decompress");
  // A CommonJS module, whose exports Node puts under `default` and some bundlers do not.
  const { XzReadableStream } = library.default ?? library;
  return async (bytes, size) => {
    const input = new ReadableStream<Uint8Array>({
      start(controller) {
        controller.enqueue(bytes);
        controller.close();
      },
    });
    const reader = new XzReadableStream(input).getReader();
    const output = new Uint8Array(size);
    let at = 0;
    // Always read to the end: the library decodes one stream at a time, and the next would wait forever.
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      if (at + chunk.value.length <= size) output.set(chunk.value, at);
      at += chunk.value.length;
    }
    check(at === size, "an xz block has the wrong size");
    return output;
  };
}

async function loadZstd(): Promise<Codec> {
  const { decompress } = await import("fzstd");
  return (bytes) => {
    check(isModestFrame(bytes), "a zstd block asks for more memory than it can need");
    return decompress(bytes);
  };
}

/** fzstd allocates the window or the size that a frame's header states. No block's size needs over three bytes. */
function isModestFrame(frame: Uint8Array): boolean {
  const [sizeBytes, isOneSegment, hasDictionary] = [2 ** (frame[4] >> 6), frame[4] & 0x20, frame[4] & 3];
  const sizeAt = isOneSegment ? 5 : 6;
  const highBytes = frame.subarray(sizeAt + 3, sizeAt + sizeBytes);
  return !hasDictionary && highBytes.every((byte) => byte === 0) && (!!isOneSegment || frame[5] <= WIDEST_ZSTD_WINDOW);
}

const CODECS: Readonly<Record<string, Codec | undefined>> = {
  ZL: inflate,
  XZ: lazily(loadXz),
  L4: lazily(loadLz4),
  ZS: lazily(loadZstd),
};

function blockSizes(header: Uint8Array): number[] {
  return [3, 6].map((k) => header[k] | (header[k + 1] << 8) | (header[k + 2] << 16));
}

/** The zlib stream of a payload that is one such block of `size` bytes. */
export function onlyZlibStream(payload: Uint8Array, size: number): Uint8Array | undefined {
  const [packed, unpacked] = blockSizes(payload);
  const isOneBlock = payload.length !== size && unpacked === size && BLOCK_HEADER_BYTES + packed === payload.length;
  return isOneBlock && ascii(payload.subarray(0, 2)) === "ZL" ? payload.subarray(BLOCK_HEADER_BYTES) : undefined;
}

/** The `size` bytes that a record's payload stands for: itself, or a run of compressed blocks. */
export async function decompress(
  payload: Uint8Array,
  size: number,
  buffers: Buffers = NEW_BUFFERS,
): Promise<Uint8Array> {
  if (payload.length === size) return payload;
  const blocks: Uint8Array[] = [];
  let total = 0;
  for (let at = 0; total < size;) {
    const header = payload.subarray(at, (at += BLOCK_HEADER_BYTES));
    const codec = CODECS[ascii(header.subarray(0, 2))];
    check(codec && header.length === BLOCK_HEADER_BYTES, "a block is in none of zlib, lzma, lz4 and zstd");
    const [packed, unpacked] = blockSizes(header);
    const block = await codec(payload.subarray(at, (at += packed)), unpacked, buffers);
    check(block.length === unpacked, `a block expands to ${block.length} bytes instead of ${unpacked}`);
    blocks.push(block);
    total += unpacked;
  }
  check(total === size, `it expands to ${total} bytes instead of ${size}`);
  return joinArrays(blocks);
}
