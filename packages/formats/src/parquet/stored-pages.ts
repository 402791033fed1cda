import type { ColumnMetaData } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import type { PageHeader } from "hyparquet/src/types.js";
import { type Seekable, check, checkRange, readInto, viewOf } from "../bytes/ranges";
import { crc32 } from "../bytes/zlib";
import type { Buffers } from "../bytes/buffers";

export interface StoredPage {
  readonly at: number;
  readonly header: PageHeader;
  /** Reads the page's bytes, still compressed. */
  readonly body: () => Promise<Uint8Array>;
}

/** A header does not state its own size. Nearly all fit the first of these; long statistics need the second. */
const USUAL_HEADER_BYTES = 2 ** 8;
const MAX_HEADER_BYTES = 2 ** 24;
/** Small pages are fetched many at a time. */
const READ_AHEAD_BYTES = 2 ** 16;

/** Steps through the pages of a column chunk. The caller knows when they end. */
export function storedPages(source: Seekable, chunk: ColumnMetaData, memory: Buffers): () => Promise<StoredPage> {
  let next = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const chunkEnd = Math.min(source.size, next + Number(chunk.total_compressed_size));
  let ahead = { start: 0, bytes: new Uint8Array(0) as Uint8Array };

  async function read(start: number, length: number, reach = length): Promise<Uint8Array> {
    if (start < ahead.start || start + length > ahead.start + ahead.bytes.length) {
      const wider = Math.max(length, Math.min(reach, chunkEnd - start));
      checkRange(source, start, wider);
      ahead = { start, bytes: await readInto(source, start, memory.take(Uint8Array, wider)) };
    }
    return ahead.bytes.subarray(start - ahead.start, start - ahead.start + length);
  }

  async function readPage(at: number, headerBytes: number): Promise<StoredPage> {
    const reader = { view: viewOf(await read(at, Math.min(headerBytes, source.size - at))), offset: 0 };
    const header = parquetHeader(reader);
    const { compressed_page_size: size, uncompressed_page_size: expandedSize, crc } = header;
    check(size >= 0 && expandedSize >= 0, `no page begins at byte ${at}`);
    next = at + reader.offset + size;
    async function body(): Promise<Uint8Array> {
      const bytes = await read(at + reader.offset, size, Math.max(size + USUAL_HEADER_BYTES, READ_AHEAD_BYTES));
      const intact = crc === undefined || ((crc32(bytes) ?? crc) | 0) === crc;
      check(intact, `the checksum of the page at byte ${at} does not match`);
      return bytes;
    }
    return { at, header, body };
  }

  return () => readPage(next, USUAL_HEADER_BYTES).catch(() => readPage(next, MAX_HEADER_BYTES));
}
