import { COMPRESSION_SIGNATURE_BYTES, compressionOf } from "../compression/recognise";
import type { ByteSource } from "../types";
import { type Chunks, Lookahead } from "./chunks";

/** The longest signature of a format: the header of a tar archive. */
const SIGNATURE_BYTES = 512;
/** A download is sometimes compressed a second time by its server; nothing real goes deeper. */
const MAX_LAYERS = 2;

/** One pass over a source, unpacked if it is compressed. */
export interface Content {
  readonly bytes: Lookahead;
  readonly signature: Uint8Array;
  /** The name of the outermost one. */
  readonly compression?: string;
  /** The share of the source taken so far, where its size is known. */
  progress(): number | undefined;
}

export async function openContent(source: ByteSource): Promise<Content> {
  let taken = 0;
  async function* counted(): Chunks {
    for await (const chunk of source.stream()) {
      taken += chunk.length;
      // A plain Uint8Array, so that the parsers never meet Node's subclass and stay optimised.
      yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
    }
  }
  let bytes = new Lookahead(counted());
  const layers: string[] = [];
  while (layers.length < MAX_LAYERS) {
    const compression = compressionOf(await bytes.peek(COMPRESSION_SIGNATURE_BYTES));
    if (!compression) break;
    bytes = new Lookahead((await compression.load())(source.name, bytes.all()));
    layers.push(compression.name);
  }
  return {
    bytes,
    signature: await bytes.peek(SIGNATURE_BYTES),
    compression: layers[0],
    progress: () => (source.size ? Math.min(1, taken / source.size) : undefined),
  };
}
