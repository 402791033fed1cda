import library from "xz-decompress";
import { CHUNK_BYTES, type Chunks } from "../bytes/chunks";
import { Cursor } from "../bytes/cursor";
import { InputError } from "../input-error";
import { corrupt, truncated } from "./faults";

/** The library's codes for a checksum or a filter that it lacks, and for a dictionary beyond its memory. */
const BEYOND_THE_LIBRARY = /error code [2346]$/;

/** Unpacks every stream of an xz file, and checks the sum of each block. */
export async function* unxz(name: string, packed: Chunks): Chunks {
  const input = new Cursor(packed);
  let ended = false;
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const piece = await input.some(CHUNK_BYTES);
    ended = piece.length === 0;
    if (ended) controller.close();
    else controller.enqueue(piece);
  }
  const reader = new library.XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 })).getReader();
  // The library lets one stream run at a time, so of two open files the second would wait for ever.
  (library.XzReadableStream as unknown as { _contextMutex: { release(): void } })._contextMutex.release();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
  } catch (cause) {
    if (BEYOND_THE_LIBRARY.test(String(cause))) {
      throw new InputError(
        `${name} is xz with a filter, a checksum or a dictionary size that cannot be read. Unpack it first, or pipe it in from xzcat.`,
      );
    }
    throw ended ? truncated(name, "xz", input.offset) : corrupt(name, "xz", input.offset, cause);
  } finally {
    // This frees the dictionary. It fails if the stream already has.
    await reader.cancel().catch(() => {});
    await input.close();
  }
}
