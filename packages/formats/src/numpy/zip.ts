// Just enough of the zip format for what numpy.savez writes: members that are stored or deflated, with 64-bit sizes.
import { type Chunks, inSlices } from "../bytes/chunks";
import { Cursor } from "../bytes/cursor";
import { check, readBytes, type Seekable, viewOf } from "../bytes/ranges";
import { gunzip } from "../compression/gzip";
import { InputError } from "../input-error";
import type { ForwardReader } from "./header";

export interface Member {
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  readonly packedSize: number;
  readonly headerStart: number;
  readonly method: number;
  readonly checksum: number;
}

const SIGNATURE = { member: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 } as const;
const BYTES = { member: 30, entry: 46, end: 22, end64: 56, locator64: 20, comment: 0xffff } as const;
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is in the 64-bit record. */
const TOO_LARGE = 0xffffffff;
/** Lists about 100,000 members. */
const MAX_DIRECTORY_BYTES = 8 << 20;
/** Deflate cannot shrink anything further. */
const MAX_EXPANSION = 1040;

const wide = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export async function listMembers(source: Seekable): Promise<Member[]> {
  const directory = await readDirectory(source);
  const view = viewOf(directory);
  const members: Member[] = [];
  for (let at = 0; at < directory.length;) {
    check(view.getUint32(at, true) === SIGNATURE.entry, "an entry has no signature");
    const [flags, method, nameBytes, extraBytes, commentBytes] = [8, 10, 28, 30, 32].map((k) =>
      view.getUint16(at + k, true),
    );
    const name = new TextDecoder().decode(directory.subarray(at + BYTES.entry, at + BYTES.entry + nameBytes));
    if (flags & 1 || (method !== STORED && method !== DEFLATED)) {
      throw new InputError(`${source.name} is encrypted, or packed otherwise than by numpy.savez. Unpack it first.`);
    }
    const extraStart = at + BYTES.entry + nameBytes;
    const large = largeNumbers(viewOf(directory.subarray(extraStart, extraStart + extraBytes)));
    const [size, packedSize, headerStart] = [24, 20, 42]
      .map((k) => view.getUint32(at + k, true))
      .map((value) => (value === TOO_LARGE ? (large.shift() ?? NaN) : value));
    check(packedSize <= source.size && size <= MAX_EXPANSION * packedSize, `${name} has an impossible size`);
    members.push({ name, size, packedSize, headerStart, method, checksum: view.getUint32(at + 16, true) });
    at = extraStart + extraBytes + commentBytes;
    check(at <= directory.length, "an entry runs past its end");
  }
  return members;
}

async function readDirectory(source: Seekable): Promise<Uint8Array> {
  const tailBytes = Math.min(source.size, BYTES.locator64 + BYTES.end + BYTES.comment);
  const tail = viewOf(await readBytes(source, source.size - tailBytes, tailBytes));
  let at = tailBytes - BYTES.end;
  while (at >= BYTES.locator64 && tail.getUint32(at, true) !== SIGNATURE.end) at--;
  check(at >= BYTES.locator64, "the file ends without it");
  let [size, start, end] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true), source.size - tailBytes + at];
  if (tail.getUint32(at - BYTES.locator64, true) === SIGNATURE.locator64) {
    end = wide(tail, at - BYTES.locator64 + 8);
    const record = viewOf(await readBytes(source, end, BYTES.end64));
    [size, start] = [wide(record, 40), wide(record, 48)];
  }
  check(start + size === end, "it is not where it should be");
  check(size <= MAX_DIRECTORY_BYTES, "it is larger than the limit of 8 MiB");
  return readBytes(source, start, size);
}

/** Those of an entry's extra field 1. */
function largeNumbers(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    return Array.from({ length: extra.getUint16(at + 2, true) >> 3 }, (_, k) => wide(extra, at + 4 + 8 * k));
  }
  return [];
}

/** Reads a member from its start. `lastByte` is the end of all that will be asked for: the checksum is verified there. */
export function memberReader(source: Seekable, member: Member, lastByte: number): ForwardReader {
  const cursor = new Cursor(gunzip(`${source.name} (${member.name})`, asGzip(source, member), "zipped"));
  return async (start, end) => {
    await cursor.skipTo(start);
    const bytes = await cursor.take(end - start);
    check(bytes.length === end - start, "it is shorter than the directory says");
    if (end === lastByte) await cursor.skipTo(Infinity);
    return bytes;
  };
}

/** Gzip has the same deflate data and the same checksum, so framed as gzip a member needs no decoder of its own. */
async function* asGzip(source: Seekable, { name, headerStart, packedSize, size, method, checksum }: Member): Chunks {
  const header = viewOf(await readBytes(source, headerStart, BYTES.member));
  const [nameBytes, extraBytes] = [26, 28].map((k) => header.getUint16(k, true));
  check(header.getUint32(0, true) === SIGNATURE.member, "it is not where the directory says");
  const ownName = new TextDecoder().decode(await readBytes(source, headerStart + BYTES.member, nameBytes));
  check(ownName === name, "it has another name in the directory");
  const start = headerStart + BYTES.member + nameBytes + extraBytes;
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for await (const chunk of inSlices(packedSize, (from, to) => readBytes(source, start + from, to - from))) {
    yield* method === DEFLATED ? [chunk] : storedBlocks(chunk);
  }
  if (method === STORED) yield Uint8Array.of(1, 0, 0, 0xff, 0xff);
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size % 2 ** 32, true);
  yield new Uint8Array(trailer.buffer);
}

/** Deflate's blocks of unchanged bytes, each after its length and the complement of that. */
function* storedBlocks(chunk: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < chunk.length; at += 0xffff) {
    const block = chunk.subarray(at, at + 0xffff);
    yield Uint8Array.of(0, block.length, block.length >> 8, ~block.length, ~block.length >> 8);
    yield block;
  }
}
