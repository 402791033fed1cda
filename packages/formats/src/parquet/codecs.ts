import type { CompressionCodec } from "hyparquet";
import { check } from "../bytes/ranges";

export type Codec = (bytes: Uint8Array, size: number) => Uint8Array;

/** The index of hyparquet-compressors starts WebAssembly as it loads, so its parts are taken one by one. */
const LOADERS: Partial<Record<CompressionCodec, () => Promise<Codec>>> = {
  UNCOMPRESSED: async () => (bytes) => bytes,
  SNAPPY: loadSnappy,
  GZIP: async () => (await import("../bytes/zlib")).inflate,
  BROTLI: async () => (await import("hyparquet-compressors/src/brotli.js")).decompressBrotli,
  LZ4: async () => (await import("hyparquet-compressors/src/lz4.js")).decompressLz4,
  LZ4_RAW: async () => (await import("hyparquet-compressors/src/lz4.js")).decompressLz4Raw,
  async ZSTD() {
    const { decompress } = await import("fzstd");
    return (bytes) => decompress(bytes);
  },
};

const loaded = new Map<CompressionCodec, Promise<Codec>>();

export function loadCodec(name: CompressionCodec): Promise<Codec> {
  const load = LOADERS[name];
  check(load, `its compression, ${name}, is unknown`);
  if (!loaded.has(name)) loaded.set(name, load());
  return loaded.get(name)!;
}

async function loadSnappy(): Promise<Codec> {
  const { snappyUncompressor } = await import("hysnappy");
  try {
    return snappyUncompressor();
  } catch {
    // WebAssembly is faster, but may be forbidden or get no memory.
    const { snappyUncompress } = await import("hyparquet/src/snappy.js");
    return (bytes, size) => {
      const content = new Uint8Array(size);
      snappyUncompress(bytes, content);
      return content;
    };
  }
}
