import { concat } from "../../bytes/chunks";
import { deflate } from "../../bytes/zlib";

/** `"dense"` is zlib too, for content in which no run of bytes recurs. */
export type Packing = "none" | "zlib" | "dense";

/** ROOT's name for zlib at level 1, its default. */
export const ZLIB_SETTING = 101;
/** A block states its sizes in three bytes. */
const MAX_BLOCK_BYTES = 0xff_ffff;
/** "ZL", and zlib's number for deflating. */
const ZLIB_MARK = [0x5a, 0x4c, 8];

const threeBytes = (size: number): number[] => [size, size >> 8, size >> 16];

/** A run of compressed blocks, or the content itself if it does not shrink: readers tell which by the length. */
export function compress(content: Uint8Array, packing: Packing): Uint8Array {
  if (packing === "none") return content;
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < content.length; at += MAX_BLOCK_BYTES) {
    const block = content.subarray(at, at + MAX_BLOCK_BYTES);
    const packed = deflate(block, { huffmanOnly: packing === "dense" });
    if (packed.length > MAX_BLOCK_BYTES) return content;
    pieces.push(Uint8Array.of(...ZLIB_MARK, ...threeBytes(packed.length), ...threeBytes(block.length)), packed);
  }
  const payload = concat(pieces);
  return payload.length < content.length ? payload : content;
}
