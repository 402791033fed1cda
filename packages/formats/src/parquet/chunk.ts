import type { ColumnMetaData } from "hyparquet";
import { type Seekable, check, locating } from "../bytes/ranges";
import type { RangeReader } from "../columnar/batches";
import type { Buffers } from "../bytes/buffers";
import { type Cells, asDoubles, joinArrays, joinCells, rowCount, viewCells } from "../columnar/cells";
import { loadCodec } from "./codecs";
import type { LeafColumn } from "./columns";
import { type DataPage, type PageContext, decodeDataPage, decodeDictionary } from "./page";
import { storedPages } from "./stored-pages";

/** One column within one row group. */
export interface Chunk {
  readonly source: Seekable;
  readonly column: LeafColumn;
  readonly stored: ColumnMetaData;
  readonly rows: number;
  /** Names the row group in messages. */
  readonly group: number;
  /** For its stored pages. */
  readonly memory: Buffers;
}

interface Piece {
  readonly start: number;
  readonly cells: Cells;
}

/** Reads page by page, so that a large row group costs no more memory than a small one. */
export function chunkReader(chunk: Chunk): RangeReader {
  let wanted = 0;
  const pieces = readPieces(chunk, () => wanted);
  let piece: Piece | undefined;
  const endOf = ({ start, cells }: Piece): number => start + rowCount(cells);
  return (start, end, buffers) =>
    locating(chunk.source.name, `column "${chunk.column.info.name}" of row group ${chunk.group}`, async () => {
      const parts: Cells[] = [];
      for (wanted = start; wanted < end;) {
        while (!piece || endOf(piece) <= wanted) {
          piece = (await pieces.next()).value;
          check(piece, `it ends before row ${wanted} of ${chunk.rows}`);
        }
        const stop = Math.min(end, endOf(piece));
        parts.push(viewCells(piece.cells, wanted - piece.start, stop - piece.start));
        wanted = stop;
      }
      return joinCells(parts, buffers);
    });
}

/** Whole rows, in order. Pages that are known to end before the wanted row are not read. */
async function* readPieces(chunk: Chunk, wanted: () => number): AsyncGenerator<Piece, undefined> {
  const { source, column, stored } = chunk;
  const context: PageContext = { column, codec: await loadCodec(stored.codec) };
  const isList = column.elementLevel !== undefined;
  const joinLists = listJoiner();
  const nextPage = storedPages(source, stored, chunk.memory);
  let [row, valuesLeft] = [0, Number(stored.num_values)];
  check(isList || valuesLeft === chunk.rows, `it has ${valuesLeft} values for ${chunk.rows} rows`);
  while (valuesLeft > 0) {
    const { header, body, at } = await nextPage();
    if (header.type === "DICTIONARY_PAGE") context.dictionary = decodeDictionary(await body(), header, context);
    if (header.type === "DICTIONARY_PAGE" || header.type === "INDEX_PAGE") continue;
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? -1;
    check(count >= 0 && count <= valuesLeft, `the page at byte ${at} has an impossible number of values`);
    valuesLeft -= count;
    if (!isList && row + count <= wanted()) {
      row += count;
      continue;
    }
    const page = decodeDataPage(await body(), header, context);
    const cells = isList ? joinLists(page, valuesLeft === 0) : page.cells;
    const start = row;
    row += rowCount(cells);
    check(valuesLeft > 0 ? row < chunk.rows || !isList : row === chunk.rows, `it does not have ${chunk.rows} rows`);
    yield { start, cells };
  }
  return undefined;
}

/** A list may go on in the next page, so each page's last one is held back until that is known. */
function listJoiner(): (page: DataPage, isLast: boolean) => Cells {
  let open: Float64Array | undefined;
  return ({ cells, rowStarts = new Uint32Array(0) }, isLast) => {
    check(open || rowStarts[0] === 0 || rowCount(cells) === 0, "it begins in the middle of a list");
    const values = open ? joinArrays([open, asDoubles(cells)]) : asDoubles(cells);
    const [heldRows, heldValues] = open ? [1, open.length] : [0, 0];
    const offsets = new Uint32Array(heldRows + rowStarts.length + 1);
    for (let i = 0; i < rowStarts.length; i++) offsets[heldRows + i] = heldValues + rowStarts[i];
    offsets[offsets.length - 1] = values.length;
    if (isLast || offsets.length === 1) return { kind: "list", offsets, values };
    open = values.slice(offsets[offsets.length - 2]);
    return { kind: "list", offsets: offsets.subarray(0, -1), values };
  };
}
