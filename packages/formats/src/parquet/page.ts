import type { Encoding, SchemaElement } from "hyparquet";
import { DEFAULT_PARSERS, convert } from "hyparquet/src/convert.js";
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from "hyparquet/src/delta.js";
import { byteStreamSplit } from "hyparquet/src/encoding.js";
import { readPlain } from "hyparquet/src/plain.js";
import type { ColumnDecoder, DataReader, DecodedArray, PageHeader } from "hyparquet/src/types.js";
import { check, viewOf } from "../bytes/ranges";
import { type Cells, NULL_ROW, take } from "../columnar/cells";
import type { Codec } from "./codecs";
import { type LeafColumn, valueKind } from "./columns";
import { readRuns } from "./runs";

// hyparquet's whole-column reading holds a row group and makes an array for every list; its parts do neither.

/** What it takes to decode the pages of one column in one row group. */
export interface PageContext {
  readonly column: LeafColumn;
  readonly codec: Codec;
  dictionary?: Cells;
}

export interface DataPage {
  /** One cell for each row of a flat column, or for each element of a list. */
  readonly cells: Cells;
  /** Where in `cells` each list begins. Elements before the first belong to the previous page's last row. */
  readonly rowStarts?: Uint32Array;
}

interface Sections {
  readonly repetitions?: Int32Array;
  readonly definitions?: Int32Array;
  readonly values: DataReader;
}

function readerOf(bytes: Uint8Array): DataReader {
  return { view: viewOf(bytes), offset: 0 };
}

function expand(bytes: Uint8Array, size: number, codec: Codec): Uint8Array {
  const content = size === 0 ? new Uint8Array(0) : codec(bytes, size);
  check(content.length === size, `a page expands to ${content.length} bytes instead of ${size}`);
  return content;
}

export function decodeDictionary(bytes: Uint8Array, header: PageHeader, context: PageContext): Cells {
  const content = expand(bytes, header.uncompressed_page_size, context.codec);
  const count = header.dictionary_page_header?.num_values ?? -1;
  check(count >= 0 && count <= 8 * content.length, "the dictionary has an impossible size");
  return readValues(readerOf(content), "PLAIN", count, context);
}

export function decodeDataPage(bytes: Uint8Array, header: PageHeader, context: PageContext): DataPage {
  const { num_values: count, encoding } = (header.data_page_header ?? header.data_page_header_v2)!;
  const { repetitions, definitions, values } = splitPage(bytes, header, count, context);
  if (!definitions) return { cells: readValues(values, encoding, count, context) };
  const { valueLevel, elementLevel = 0 } = context.column;
  const rowStarts = new Uint32Array(repetitions ? count : 0);
  const slots = new Int32Array(count);
  let [rows, elements, present] = [0, 0, 0];
  for (let i = 0; i < count; i++) {
    if (repetitions?.[i] === 0) rowStarts[rows++] = elements;
    if (definitions[i] >= elementLevel) slots[elements++] = definitions[i] === valueLevel ? present++ : NULL_ROW;
  }
  const dense = readValues(values, encoding, present, context);
  const cells = present === elements ? dense : take(dense, slots.subarray(0, elements));
  return { cells, rowStarts: repetitions && rowStarts.subarray(0, rows) };
}

/** A page of version 1 is compressed whole and prefixes its levels with their size; version 2 does neither. */
function splitPage(bytes: Uint8Array, header: PageHeader, count: number, { column, codec }: PageContext): Sections {
  const v2 = header.data_page_header_v2;
  const content = v2 ? bytes : expand(bytes, header.uncompressed_page_size, codec);
  let at = 0;
  const levels = (greatest: number, statedBytes?: number): Int32Array | undefined => {
    if (greatest === 0 && !v2) return undefined;
    const size = statedBytes ?? viewOf(content).getUint32((at += 4) - 4, true);
    const reader = readerOf(content.subarray(at, (at += size)));
    return greatest === 0 ? undefined : readRuns(reader, 32 - Math.clz32(greatest), count);
  };
  const repetitions = levels(column.elementLevel === undefined ? 0 : 1, v2?.repetition_levels_byte_length);
  const definitions = levels(column.valueLevel, v2?.definition_levels_byte_length);
  const rest = content.subarray(at);
  const values = v2?.is_compressed ? expand(rest, header.uncompressed_page_size - at, codec) : rest;
  return { repetitions, definitions, values: readerOf(values) };
}

function readValues(reader: DataReader, encoding: Encoding, count: number, context: PageContext): Cells {
  const { element } = context.column;
  if (count === 0) return toCells([], element);
  if (encoding === "RLE_DICTIONARY" || encoding === "PLAIN_DICTIONARY") {
    check(context.dictionary, "the dictionary is missing");
    return take(context.dictionary, readRuns(reader, reader.view.getUint8(reader.offset++), count));
  }
  const stored = readStored(reader, encoding, count, element);
  check(reader.offset <= reader.view.byteLength, "the values overrun their page");
  return toCells(convert(stored, { element, parsers: DEFAULT_PARSERS } as ColumnDecoder), element);
}

function readStored(reader: DataReader, encoding: Encoding, count: number, element: SchemaElement): DecodedArray {
  const filled = <T>(output: T, fill: (reader: DataReader, count: number, output: T) => void): T => {
    fill(reader, count, output);
    return output;
  };
  switch (encoding) {
    case "PLAIN":
      return readPlain(reader, element.type!, count, element.type_length);
    case "RLE":
      // Booleans, after the size of their runs.
      return readRuns({ view: reader.view, offset: 4 }, 1, count);
    case "BYTE_STREAM_SPLIT":
      return byteStreamSplit(reader, count, element.type!, element.type_length);
    case "DELTA_BINARY_PACKED":
      return filled(element.type === "INT32" ? new Int32Array(count) : new BigInt64Array(count), deltaBinaryUnpack);
    case "DELTA_LENGTH_BYTE_ARRAY":
      return filled(new Array<Uint8Array>(count), deltaLengthByteArray);
    case "DELTA_BYTE_ARRAY":
      return filled(new Array<Uint8Array>(count), deltaByteArray);
    default:
      throw new Error(`the encoding ${encoding} is unknown`);
  }
}

function toCells(values: DecodedArray, element: SchemaElement): Cells {
  const kind = valueKind(element);
  if (kind === "text") return { kind, values: values as string[] };
  if (kind === "number")
    return { kind, values: values instanceof Float64Array ? values : new Float64Array(values as number[]) };
  const { converted_type: annotation, logical_type: logical } = element;
  const unsigned = annotation === "UINT_64" || (logical?.type === "INTEGER" && !logical.isSigned);
  return { kind, values: new (unsigned ? BigUint64Array : BigInt64Array)(values as bigint[]) };
}
