import { Z_BUF_ERROR, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from "pako";
import { zlibInflate, zlibInflateInit2, zlibInflateReset } from "pako";
import type { Chunks } from "../bytes/chunks";
import { corrupt, truncated } from "./faults";

/** zlib's way to ask for a gzip header and the largest window. */
const GZIP_WINDOW_BITS = 16 + 15;
/** Output comes in pieces of this size however well the input is compressed. */
const OUTPUT_BYTES = 1 << 18;

/**
 * Unpacks every member of a gzip stream and checks each one's sum. The platforms' own decoders will not do:
 * browsers refuse a second member, and Node stops in silence at zeros between two.
 */
export async function* gunzip(name: string, packed: Chunks, label = "gzip"): Chunks {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  let insideMember = true;
  let offset = 0;
  for await (const chunk of packed) {
    Object.assign(stream, { input: chunk, next_in: 0, avail_in: chunk.length });
    while (insideMember || skipPadding(stream)) {
      const output = new Uint8Array(OUTPUT_BYTES);
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
        throw corrupt(name, label, offset + stream.next_in, stream.msg);
      }
      if (stream.next_out > 0) yield output.subarray(0, stream.next_out);
      insideMember = status !== Z_STREAM_END;
      if (!insideMember) zlibInflateReset(stream);
      else if (stream.avail_out > 0) break;
    }
    offset += chunk.length;
  }
  if (insideMember) throw truncated(name, label, offset);
}

/** Passes over the zeros that tape and block devices leave after a member, and says whether input remains. */
function skipPadding(stream: ZStream): boolean {
  while (stream.avail_in > 0 && stream.input[stream.next_in] === 0) {
    stream.next_in++;
    stream.avail_in--;
  }
  return stream.avail_in > 0;
}
