import type { Schema } from "@uwdata/flechette";
import { Version } from "@uwdata/flechette/src/constants.js";
import { decodeBlocks } from "@uwdata/flechette/src/decode/block.js";
import { decodeDictionaryBatch } from "@uwdata/flechette/src/decode/dictionary-batch.js";
import { type RecordBatch, decodeRecordBatch } from "@uwdata/flechette/src/decode/record-batch.js";
import { decodeSchema } from "@uwdata/flechette/src/decode/schema.js";
import { readInt16, readInt32, readInt64, readObject, readOffset, readUint8 } from "@uwdata/flechette/src/util/read.js";
import { type Seekable, ascii, check, locating, readBytes, viewOf } from "../bytes/ranges";
import { InputError } from "../input-error";
import { CONTINUATION, FILE_MARK, MessageType } from "./format";

/** A message's header. Its body stays in the file. */
export interface Message {
  readonly at: number;
  readonly bodyAt: number;
  readonly end: number;
  readonly schema?: Schema;
  readonly batch?: RecordBatch;
  /** Present when the batch holds a dictionary's values. */
  readonly dictionary?: { readonly id: number; readonly isDelta: boolean };
}

/** Intact headers read each byte a few times at most; damaged ones may refer to themselves. */
const MAX_READS_PER_BYTE = 64;

/** flechette reads zeros beyond the end, so that one damaged length would have it build billions of objects. */
function bounded(bytes: Uint8Array): Uint8Array {
  let readsLeft = MAX_READS_PER_BYTE * bytes.length;
  const subarray = (start: number, end: number): Uint8Array => bytes.subarray(start, end);
  return new Proxy(bytes, {
    get(_, key) {
      const value: unknown = key === "subarray" ? subarray : bytes[Number(key)];
      check(value !== undefined && readsLeft-- > 0, "it points outside itself");
      return value;
    },
  });
}

/** The size of an element of each of a record batch's lists, by the list's field: nodes, buffers and variadic counts. */
const LIST_STRIDES = [
  [6, 16],
  [8, 16],
  [12, 8],
];

/** A file has many of these headers, and `bounded` is slow. They hold only flat lists, so one check of each is enough. */
function decodeBatch(raw: Uint8Array, at: number, version: number): RecordBatch {
  const bytes = bounded(raw);
  const field = readObject(bytes, at);
  for (const [place, stride] of LIST_STRIDES) {
    const pointer = field(place, readOffset, 0);
    if (pointer === 0) continue;
    const list = pointer + readInt32(bytes, pointer);
    const count = readInt32(bytes, list);
    check(count >= 0 && list + 4 + count * stride <= raw.length, "it points outside itself");
  }
  return decodeRecordBatch(raw, at, version);
}

/** The message at a place, or undefined for the mark that ends a stream. */
export function readMessage(source: Seekable, at: number): Promise<Message | undefined> {
  return locating(source.name, `the message at byte ${at}`, async () => {
    check(at < source.size, "the stream stops without its closing mark");
    const prefix = viewOf(await readBytes(source, at, Math.min(8, source.size - at)));
    const sizeAt = prefix.byteLength === 8 && prefix.getInt32(0, true) === CONTINUATION ? 4 : 0;
    check(prefix.byteLength >= 4, "it is cut short");
    const size = prefix.getInt32(sizeAt, true);
    if (size === 0) return undefined;
    const raw = await readBytes(source, at + sizeAt + 4, size);
    const bytes = bounded(raw);
    const field = readObject(bytes, 0);
    const [version, type, header] = [field(4, readInt16, 0), field(6, readUint8, 0), field(8, readOffset, 0)];
    const bodyAt = at + sizeAt + 4 + size;
    const place = { at, bodyAt, end: bodyAt + field(10, readInt64, 0) };
    check(place.end >= bodyAt && place.end <= source.size, `it runs to byte ${place.end} of ${source.size}`);
    check(header > 0 && version >= 0, "it has no header");
    if (version < Version.V4) {
      throw new InputError(`${source.name} was written by Arrow 0.7 or older, which is not supported. Write it again.`);
    }
    if (type === MessageType.schema) return { ...place, schema: decodeSchema(bytes, header, version) };
    if (type === MessageType.records) return { ...place, batch: decodeBatch(raw, header, version) };
    check(type === MessageType.dictionary, "it holds no part of a table");
    const { data, ...dictionary } = decodeDictionaryBatch(bytes, header, version);
    return { ...place, batch: data, dictionary };
  });
}

/** The schema, then dictionaries and record batches in the order in which they apply. */
export async function openMessages(source: Seekable): Promise<{ schema: Schema; messages: AsyncIterable<Message> }> {
  if (ascii(await source.slice(0, Math.min(FILE_MARK.length, source.size))) === FILE_MARK) {
    const { schema, places } = await locating(source.name, "its footer", () => readFooter(source));
    return { schema, messages: listedMessages(source, places) };
  }
  const first = await readMessage(source, 0);
  check(first?.schema, "it does not begin with a schema");
  return { schema: first.schema, messages: followingMessages(source, first.end) };
}

async function readFooter(source: Seekable): Promise<{ schema: Schema; places: number[] }> {
  const tailAt = source.size - FILE_MARK.length - 4;
  const tail = await readBytes(source, tailAt, source.size - tailAt);
  check(ascii(tail.subarray(4)) === FILE_MARK, `it ends after ${source.size} bytes without Arrow's closing mark`);
  const size = viewOf(tail).getInt32(0, true);
  const bytes = bounded(await readBytes(source, tailAt - size, size));
  const field = readObject(bytes, 0);
  const schemaAt = field(6, readOffset, 0);
  check(schemaAt > 0, "it has no schema");
  const blocks = [...field(8, decodeBlocks, []), ...field(10, decodeBlocks, [])];
  return { schema: decodeSchema(bytes, schemaAt, field(4, readInt16, 0)), places: blocks.map(({ offset }) => offset) };
}

async function* listedMessages(source: Seekable, places: readonly number[]): AsyncIterable<Message> {
  for (const at of places) {
    const message = await readMessage(source, at);
    check(message, `there is no message at byte ${at}`);
    yield message;
  }
}

async function* followingMessages(source: Seekable, start: number): AsyncIterable<Message> {
  let at = start;
  for (let message = await readMessage(source, at); message; message = await readMessage(source, at)) {
    yield message;
    at = message.end;
  }
  // Streams joined with `cat` would otherwise look like the first alone.
  check(source.size - at <= 8, `more bytes follow the stream's closing mark at byte ${at}`);
}
