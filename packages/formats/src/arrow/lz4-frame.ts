import lz4 from "lz4js";
import { check, viewOf } from "../bytes/ranges";

const FRAME_MARK = 0x184d2204;
/** The mark, two bytes of flags and their checksum. */
const HEADER_BYTES = 7;
const HAS_CONTENT_SIZE = 0x08;
const HAS_BLOCK_CHECKSUMS = 0x10;
/** Set in a block's size when it is stored as it is. */
const UNCOMPRESSED = 2 ** 31;
/** No LZ4 data expands by more. */
const MAX_RATIO = 255;

/** Expands an LZ4 frame, Feather's default. lz4js's own frame reader checks no size against its input. */
export function decompressLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = viewOf(frame);
  check(view.getUint32(0, true) === FRAME_MARK && size <= MAX_RATIO * frame.length, "a buffer is no LZ4 frame");
  const flags = frame[4];
  const output = new Uint8Array(size);
  let filled = 0;
  let at = HEADER_BYTES + (flags & HAS_CONTENT_SIZE ? 8 : 0);
  for (let word = view.getUint32(at, true); word !== 0; word = view.getUint32(at, true)) {
    const block = frame.subarray(at + 4, (at += 4 + (word % UNCOMPRESSED)));
    if (word >= UNCOMPRESSED) output.set(block, filled);
    filled = word >= UNCOMPRESSED ? filled + block.length : lz4.decompressBlock(block, output, 0, block.length, filled);
    if (flags & HAS_BLOCK_CHECKSUMS) at += 4;
  }
  check(filled === size, `a buffer expands to ${filled} bytes instead of ${size}`);
  return output;
}
