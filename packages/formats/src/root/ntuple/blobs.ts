// RNTuple is read as "RNTuple Binary Format Specification 1.0" (in ROOT's repository) describes it.
import xxhash3 from "hash-wasm/dist/xxhash3.umd.min.js";
import { type Seekable, check, checkRange, readInto, viewOf } from "../../bytes/ranges";
import { type Buffers, NEW_BUFFERS } from "../../bytes/buffers";
import { InputError } from "../../input-error";
import type { decompress } from "../decompress";

export const CHECKSUM_BYTES = 8;
/** ROOT's pages have up to 1 MiB, but uproot puts all that it is given at once into one. */
const MAX_BLOB_BYTES = 2 ** 30;

/** Where a page or an envelope lies. */
export interface Locator {
  readonly at: number;
  readonly bytes: number;
}

export interface Blob extends Locator {
  readonly expandedBytes: number;
  /** Whether the hash of its stored bytes follows them. */
  readonly checksummed?: boolean;
}

export interface Storage {
  readonly source: Seekable;
  /** A longer blob is spread over several records. */
  readonly maxRecordBytes: number;
  readonly decompress: typeof decompress;
}

let hasher: ReturnType<typeof xxhash3.createXXHash3> | undefined;

export async function xxh3(bytes: Uint8Array): Promise<bigint> {
  const hash = await (hasher ??= xxhash3.createXXHash3());
  return viewOf(hash.init().update(bytes).digest("binary")).getBigUint64(0);
}

/** The bytes before a closing checksum, which must be theirs. */
export async function verified(bytes: Uint8Array): Promise<{ content: Uint8Array; checksum: bigint }> {
  const content = bytes.subarray(0, -CHECKSUM_BYTES);
  const checksum = await xxh3(content);
  check(checksum === viewOf(bytes).getBigUint64(content.length, true), "the checksum does not match");
  return { content, checksum };
}

/** For a sound file, which must not be called corrupt. */
export function unsupported({ name }: Seekable, what: string): InputError {
  return new InputError(`${name} holds an RNTuple with ${what}, which is not supported.`);
}

export async function readBlob(storage: Storage, blob: Blob, buffers: Buffers = NEW_BUFFERS): Promise<Uint8Array> {
  const { source, maxRecordBytes } = storage;
  const length = blob.bytes + (blob.checksummed ? CHECKSUM_BYTES : 0);
  if (blob.expandedBytes > MAX_BLOB_BYTES) throw unsupported(source, "a page or a description of over 1 GiB");
  if (length > maxRecordBytes) throw unsupported(source, "a page or a description that is spread over several records");
  checkRange(source, blob.at, length);
  const stored = await readInto(source, blob.at, buffers.take(Uint8Array, length));
  return storage.decompress(blob.checksummed ? (await verified(stored)).content : stored, blob.expandedBytes, buffers);
}
