import { hasMagic, inSlices } from "./bytes/chunks";
import { type Content, openContent } from "./bytes/content";
import { foreignFormat } from "./foreign";
import { InputError } from "./input-error";
import { isRoot } from "./root/signature";
import { openText } from "./text/open";
import type { ByteSource, EventFile, OpenOptions } from "./types";

type Opener = (source: ByteSource, options: OpenOptions) => Promise<EventFile>;

/**
 * Binary formats need random access, so from a pipe or a compressed file they are held in memory, up to this size.
 * Each thread holds its own copy, and a run on two has to stay under 400 MB.
 */
const MAX_BUFFERED_MIB = 64;

/** Opens a file of events. The format is told from the content, never from the name, and compression is undone. */
export async function openEvents(source: ByteSource, options: OpenOptions = {}): Promise<EventFile> {
  const content = await openContent(source);
  try {
    const open = await binaryOpener(content.signature);
    if (open)
      return await open(source.slice && !content.compression ? source : await inMemory(source.name, content), options);
    const foreign = foreignFormat(content.signature);
    if (foreign) throw new InputError(`${source.name} is ${foreign}.`);
    const json = mayBeJson(content.signature) && (await (await import("./json/open")).openJson(source, content));
    return json || (await openText(source, content, options));
  } finally {
    // A pipe stays open for its one read.
    if (source.slice) await content.bytes.close();
  }
}

async function binaryOpener(signature: Uint8Array): Promise<Opener | undefined> {
  if (isRoot(signature)) return (await import("./root/open")).openRoot;
  if ((hasMagic(signature, "PAR1") || hasMagic(signature, "PARE")) && !isPrintable(signature)) {
    return (await import("./parquet/open")).openParquet;
  }
  if (hasMagic(signature, "ARROW1\0") || hasMagic(signature, "\xff\xff\xff\xff") || isOldArrowStream(signature)) {
    return (await import("./arrow/open")).openArrow;
  }
  if (hasMagic(signature, "\x93NUMPY")) return (await import("./numpy/open")).openNpy;
  if (isZipOfArrays(signature)) return (await import("./numpy/open")).openNpz;
  return undefined;
}

/** Before version 0.15 a stream had no mark: it began with its header's size, and the small offset of that header's table. */
function isOldArrowStream([size0, size1, size2, size3, offset, ...zeros]: Uint8Array): boolean {
  const isSize = size0 % 4 === 0 && size0 + size1 + size2 > 0 && size3 === 0;
  return isSize && [12, 16, 20].includes(offset) && zeros.slice(0, 3).join() === "0,0,0";
}

/** A zip archive has the name of its first member from byte 30, and the length of that name at 26. */
function isZipOfArrays(signature: Uint8Array): boolean {
  return hasMagic(signature, "PK\x03\x04") && hasMagic(signature.subarray(30 + signature[26] - ".npy".length), ".npy");
}

/** A bracket comes first, but for comment lines, blanks, a byte-order mark and the zeros of UTF-16. */
function mayBeJson(signature: Uint8Array): boolean {
  return /^(?:[^!-~]|[#/`][^\r\n]*[\r\n])*[[{]/.test(String.fromCharCode(...signature));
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
      const remedy = content.compression ? `Unpack it with ${content.compression} -d` : "Save it to a file";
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
