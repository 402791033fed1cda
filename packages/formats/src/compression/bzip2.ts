import bzip2 from "@openpgp/unbzip2-stream/lib/bzip2.js";
import { CHUNK_BYTES, type Chunks, concat } from "../bytes/chunks";
import { Cursor } from "../bytes/cursor";
import { corrupt, truncated } from "./faults";

// The library's own stream cannot be cancelled, and gathers a block in an array of numbers. This drives its decoder.

/** A stream's header gives its block size in these. */
const BLOCK_UNIT = 100_000;
/** The decoder cannot wait for input, so this much is at hand before each block: 900,000 symbols of 20 bits, and tables. */
const MAX_PACKED_BLOCK_BYTES = 2_400_000;

/** Unpacks every stream of a bzip2 file, and checks the sum of each block. */
export async function* bunzip2(name: string, packed: Chunks): Chunks {
  const input = new Cursor(packed);
  let held: Uint8Array = new Uint8Array();
  let [at, waiting, waitingBits] = [0, 0, 0];

  /** `null` asks to go on at the next whole byte. */
  function bits(count: number | null): number {
    if (count === null) return (waitingBits = 0);
    if (count > 24) return (bits(count - 16) << 16) | bits(16);
    for (; waitingBits < count; waitingBits += 8) {
      if (at === held.length) throw truncated(name, "bzip2", input.offset);
      waiting = (waiting << 8) | held[at++];
    }
    waitingBits -= count;
    return (waiting >>> waitingBits) & ((1 << count) - 1);
  }

  async function hasInput(): Promise<boolean> {
    if (held.length - at < MAX_PACKED_BLOCK_BYTES) {
      const more = await input.take(MAX_PACKED_BLOCK_BYTES);
      if (more.length > 0) [held, at] = [concat([held.subarray(at), more]), 0];
    }
    return at < held.length;
  }

  const output = new Output();
  try {
    while (await hasInput()) {
      const block = new Int32Array(BLOCK_UNIT * bzip2.header(bits));
      for (let sum: number | null = 0; sum !== null; await hasInput()) {
        sum = bzip2.decompress(bits, output.push, block, block.length, sum);
        yield* output.take();
      }
    }
  } catch (cause) {
    throw corrupt(name, "bzip2", input.offset - held.length + at, cause);
  } finally {
    await input.close();
  }
}

/** Gathers single bytes into chunks. */
class Output {
  private readonly full: Uint8Array[] = [];
  private readonly room = new Uint8Array(CHUNK_BYTES);
  private size = 0;

  readonly push = (byte: number): void => {
    if (this.size === CHUNK_BYTES) this.flush();
    this.room[this.size++] = byte;
  };

  take(): Uint8Array[] {
    this.flush();
    return this.full.splice(0);
  }

  private flush(): void {
    this.full.push(this.room.slice(0, this.size));
    this.size = 0;
  }
}
