import { hasMagic, inSlices } from "./bytes/chunks";
import { type Content, openContent } from "./bytes/content";
import { InputError } from "./input-error";
import { openText } from "./text/open";
import type { ByteSource, EventFile, OpenOptions } from "./types";

type Opener = (source: ByteSource, options: OpenOptions) => Promise<EventFile>;

/**
 * Binary formats need random access, so from a pipe or gzip they are held in memory, up to this size.
 * Each thread holds its own copy, and a run on two has to stay under 400 MB.
 */
const MAX_BUFFERED_MIB = 64;

/** The zero is the top byte of ROOT's version number; it keeps out a table whose first column is "root". */
export const ROOT_MAGIC = "root\0";

/** Signatures of what people hand over by mistake, with the way out. */
const REFUSED: readonly (readonly [magic: string, what: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet workbook. Unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  ["BZh9", "compressed with bzip2. Unpack it with bunzip2"],
  ["\xfd7zXZ", "compressed with xz. Unpack it with unxz"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd. Unpack it with unzstd"],
  ["\x89HDF", "an HDF5 file. Convert it to Parquet or CSV"],
  ["\x93NUMPY", "a NumPy array. Save it as text with numpy.savetxt"],
  ["FEA1", "a Feather version 1 file. Save it as version 2, which is Arrow"],
];

/** Opens a file of events. The format is told from the content, never from the name, and gzip is unpacked. */
export async function openEvents(source: ByteSource, options: OpenOptions = {}): Promise<EventFile> {
  const content = await openContent(source);
  try {
    const refused = REFUSED.find(([magic]) => hasMagic(content.signature, magic));
    if (refused) throw new InputError(`${source.name} is ${refused[1]}.`);
    const open = await binaryOpener(content.signature);
    if (!open) return await openText(source, content);
    return await open(source.slice && !content.gzipped ? source : await inMemory(source.name, content), options);
  } finally {
    // A pipe stays open for its one read.
    if (source.slice) await content.bytes.close();
  }
}

async function binaryOpener(signature: Uint8Array): Promise<Opener | undefined> {
  if (hasMagic(signature, ROOT_MAGIC)) return (await import("./root/open")).openRoot;
  if ((hasMagic(signature, "PAR1") || hasMagic(signature, "PARE")) && !isPrintable(signature)) {
    return (await import("./parquet/open")).openParquet;
  }
  if (hasMagic(signature, "ARROW1\0") || hasMagic(signature, "\xff\xff\xff\xff") || isOldArrowStream(signature)) {
    return (await import("./arrow/open")).openArrow;
  }
  return undefined;
}

/** Before version 0.15 a stream had no mark: it began with its header's size, and the small offset of that header's table. */
function isOldArrowStream([size0, size1, size2, size3, offset, ...zeros]: Uint8Array): boolean {
  const isSize = size0 % 4 === 0 && size0 + size1 + size2 > 0 && size3 === 0;
  return isSize && [12, 16, 20].includes(offset) && zeros.join() === "0,0,0";
}

function isPrintable(bytes: Uint8Array): boolean {
  return /^[\t\r\n -~]{8}/.test(String.fromCharCode(...bytes));
}

async function inMemory(name: string, content: Content): Promise<ByteSource> {
  // Pages cost nothing until they are written to, whereas joining the chunks would hold every byte twice.
  const room = new Uint8Array(MAX_BUFFERED_MIB << 20);
  let size = 0;
  for await (const chunk of content.bytes.all()) {
    if (size + chunk.length > room.length) {
      const remedy = content.gzipped ? "Unpack it with gunzip" : "Save it to a file";
      throw new InputError(
        `${name} needs random access, and is over the ${MAX_BUFFERED_MIB} MiB that are held in memory for that. ${remedy} first.`,
      );
    }
    room.set(chunk, size);
    size += chunk.length;
  }
  const bytes = room.subarray(0, size);
  const slice = async (start: number, end: number): Promise<Uint8Array> => bytes.slice(start, end);
  return { name, size, slice, stream: () => inSlices(size, slice) };
}
