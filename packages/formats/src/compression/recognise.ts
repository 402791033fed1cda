import type { Chunks } from "../bytes/chunks";

export interface Compression {
  readonly name: string;
  /** Matches the first bytes, taken as one character each. */
  readonly signature: RegExp;
  load(): Promise<(fileName: string, packed: Chunks) => Chunks>;
}

/** The longest signature, that of bzip2. */
export const COMPRESSION_SIGNATURE_BYTES = 10;

/* eslint-disable no-control-regex -- signatures are bytes */
const COMPRESSIONS: readonly Compression[] = [
  { name: "gzip", signature: /^\x1f\x8b/, load: async () => (await import("./gzip")).gunzip },
  { name: "xz", signature: /^\xfd7zXZ/, load: async () => (await import("./xz")).unxz },
  // The parallel compressor starts with a frame that is to be skipped.
  { name: "zstd", signature: /^(?:\x28\xb5\x2f\xfd|[P-_]\*M\x18)/, load: async () => (await import("./zstd")).unzstd },
  { name: "bzip2", signature: /^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/, load: async () => (await import("./bzip2")).bunzip2 },
];
/* eslint-enable no-control-regex */

export function compressionOf(start: Uint8Array): Compression | undefined {
  const text = String.fromCharCode(...start);
  return COMPRESSIONS.find(({ signature }) => signature.test(text));
}
