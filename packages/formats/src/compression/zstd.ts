import { Decompress } from "fzstd";
import xxhash from "xxhash-wasm";
import { type Chunks, concat } from "../bytes/chunks";
import { Cursor } from "../bytes/cursor";
import { check, viewOf } from "../bytes/ranges";
import { InputError } from "../input-error";
import { corrupt, truncated } from "./faults";

// fzstd verifies no checksum and expands all that it is given at once. So frames are taken apart here, as RFC 8878
// lays them out, and it gets a block at a time.

const FRAME_MAGIC = 0xfd2fb528;
/** With any last hexadecimal digit. */
const SKIPPABLE_MAGIC = 0x184d2a5;
const MAX_BLOCK_BYTES = 1 << 17;
const HAS_CHECKSUM = 4;
const REPEATED_BYTE_BLOCK = 1;
/** fzstd misreads a reference that reaches further back. Only `zstd --long` and `--ultra` go beyond it. */
const MAX_WINDOW_LOG = 25;
const LEAST_WINDOW_LOG = 10;

let hashes: ReturnType<typeof xxhash> | undefined;

/** Unpacks every frame of a zstd stream, and checks the sum of each that has one. */
export async function* unzstd(name: string, packed: Chunks): Chunks {
  const input = new Cursor(packed);
  async function need(count: number): Promise<Uint8Array> {
    const bytes = await input.take(count);
    if (bytes.length < count) throw truncated(name, "zstd", input.offset);
    return bytes;
  }
  try {
    for (let first = await input.take(1); first.length > 0; first = await input.take(1)) {
      const magic = concat([first, await need(3)]);
      if (littleEndian(magic) >>> 4 === SKIPPABLE_MAGIC) {
        const size = littleEndian(await need(4));
        if (!(await input.skipTo(input.offset + size))) throw truncated(name, "zstd", input.offset);
      } else {
        check(littleEndian(magic) === FRAME_MAGIC, "no frame starts there");
        yield* unpackFrame(name, magic, need);
      }
    }
  } catch (cause) {
    throw corrupt(name, "zstd", input.offset, cause);
  } finally {
    await input.close();
  }
}

type Need = (count: number) => Promise<Uint8Array>;

interface Frame {
  /** As the library is to see it. */
  readonly header: Uint8Array;
  readonly hasChecksum: boolean;
  readonly size?: number;
  readonly exceedsWindow: boolean;
}

async function readFrameHeader(name: string, magic: Uint8Array, need: Need): Promise<Frame> {
  const [flags] = await need(1);
  const [sizeCode, isOneSegment] = [flags >> 6, (flags & 0x20) !== 0];
  const window = await need(isOneSegment ? 0 : 1);
  const dictionary = await need([0, 1, 2, 4][flags & 3]);
  const sizeField = await need([Number(isOneSegment), 2, 4, 8][sizeCode]);
  if (littleEndian(dictionary) !== 0) throw new InputError(`${name} is zstd that needs a dictionary. Unpack it first.`);
  const size = sizeField.length > 0 ? littleEndian(sizeField) + (sizeCode === 1 ? 256 : 0) : undefined;
  const widest = (MAX_WINDOW_LOG - LEAST_WINDOW_LOG) << 3;
  if (isOneSegment && Number(size) > 2 ** MAX_WINDOW_LOG) throw tooWide(name);
  // A wide window does no harm while the frame is short.
  const narrowed = Uint8Array.from(window, (code) => Math.min(code, widest));
  const header = concat([magic, Uint8Array.of(flags & ~HAS_CHECKSUM), narrowed, dictionary, sizeField]);
  return { header, size, hasChecksum: (flags & HAS_CHECKSUM) !== 0, exceedsWindow: window[0] > widest };
}

async function* unpackFrame(name: string, magic: Uint8Array, need: Need): Chunks {
  const frame = await readFrameHeader(name, magic, need);
  const hash = frame.hasChecksum ? (await (hashes ??= xxhash())).create64() : undefined;
  const output: Uint8Array[] = [];
  const decoder = new Decompress((bytes) => void output.push(bytes));
  let size = 0;
  decoder.push(frame.header);
  for (let isLast = false; !isLast;) {
    const header = await need(3);
    const word = littleEndian(header);
    isLast = (word & 1) === 1;
    check(word >> 3 <= MAX_BLOCK_BYTES, "a block is too long");
    decoder.push(concat([header, await need(((word >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : word >> 3)]), isLast);
    for (const bytes of output.splice(0)) {
      size += bytes.length;
      if (frame.exceedsWindow && size > 2 ** MAX_WINDOW_LOG) throw tooWide(name);
      hash?.update(bytes);
      yield bytes;
    }
  }
  check(size === (frame.size ?? size), "a frame has the wrong size");
  if (hash)
    check(viewOf(await need(4)).getUint32(0, true) === Number(BigInt.asUintN(32, hash.digest())), "wrong checksum");
}

function tooWide(name: string): InputError {
  return new InputError(
    `${name} is zstd with a window above the limit of ${2 ** (MAX_WINDOW_LOG - 20)} MiB. Unpack it first, or pipe it in from zstdcat.`,
  );
}

function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => 256 * value + byte, 0);
}
