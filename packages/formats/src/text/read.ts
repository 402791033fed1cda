import type { Chunks } from "../bytes/chunks";
import { type Content, openContent } from "../bytes/content";
import { asUtf8, utf8Start } from "../bytes/encoding";
import { type Seekable, readInto, seekable } from "../bytes/ranges";
import { InputError } from "../input-error";
import { Turns } from "../turns";
import type { Batch, ByteSource } from "../types";
import { type SeekableText, readInTurns } from "./in-turns";
import { FILE_START, Pass, type Reading } from "./pass";

/** Hides the cost of a read, and still fits the cache. */
const READ_BYTES = 1 << 18;

/** Reads an opened text file in the cheapest way that its source allows. `rest` is the text of a pipe. */
export function textReader(
  source: ByteSource,
  content: Content,
  rest: () => Chunks,
): (reading: Reading) => AsyncIterable<Batch> {
  const start = source.slice && source.size && !content.compression ? utf8Start(content.signature) : undefined;
  let pipeRead = false;
  return async function* (reading) {
    const { part, ...options } = reading.options;
    const text = start === undefined ? undefined : seekableText(seekable(source), start);
    if (text && part?.shared && reading.syntax.startsEvent) {
      yield* readInTurns({ ...reading, options }, text, new Turns(part.shared));
    } else if (text && source.sliceInto) {
      yield* readInOrder(reading, text.chunks(0), (consumed) => Math.min(1, consumed / text.size));
    } else if (source.slice) {
      const fresh = await openContent(source);
      yield* readInOrder(reading, asUtf8(source.name, fresh.bytes.all()), fresh.progress);
    } else {
      if (pipeRead)
        throw new InputError(`${source.name} is a pipe, which can be read only once. Save it to a file first.`);
      pipeRead = true;
      yield* readInOrder(reading, rest(), content.progress);
    }
  };
}

function seekableText(source: Seekable, textStart: number): SeekableText {
  const size = source.size - textStart;
  const block = new Uint8Array(READ_BYTES);
  return {
    size,
    async *chunks(start, end = size) {
      for (const stop = Math.min(end, size); start < stop; start += READ_BYTES) {
        yield readInto(source, textStart + start, block.subarray(0, stop - start));
      }
    },
  };
}

/** Every part goes through all the text, and each batch is a turn. */
async function* readInOrder(
  reading: Reading,
  chunks: Chunks,
  progress: (consumed: number) => number | undefined,
): AsyncIterable<Batch> {
  const { part } = reading.options;
  const pass = new Pass(reading, FILE_START, "all");
  part?.shared?.onTurn(part.index);
  for await (const batches of pass.parse(chunks)) {
    for (const batch of batches) {
      yield { ...batch, progress: progress(pass.consumed) };
      part?.shared?.onTurn(batch.index + part.count);
    }
  }
}
