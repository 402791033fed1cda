import { extname } from "node:path";
import type { Sink } from "./sink";

/** Digits hardly shrink further at the higher levels, which take several times as long. */
const LEVEL = 1;
/** Each piece of output costs a call to another thread. */
const PIECE_BYTES = 1 << 18;

export function isGzipName(path: string): boolean {
  return extname(path).toLowerCase() === ".gz";
}

/** The extension that tells the format, in lower case: that of `a.csv.gz` is `.csv`. */
export function formatExtension(path = ""): string {
  return extname(isGzipName(path) ? path.slice(0, -".gz".length) : path).toLowerCase();
}

/** Stores what `produce` writes as one gzip member. */
export async function writeGzipped(sink: Sink, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const gzip = (await import("node:zlib")).createGzip({ level: LEVEL, chunkSize: PIECE_BYTES });
  const storing = (async (): Promise<void> => {
    for await (const bytes of gzip) await sink.write(bytes as Buffer);
  })();
  let fail: (error: unknown) => void = () => {};
  storing.catch((error: unknown) => fail(error));
  // Once storing has failed, its error is the one to tell.
  const write: Sink["write"] = (data) =>
    new Promise((done, reject) => {
      fail = reject;
      gzip.write(data, (error) => (error ? storing.catch(reject) : done()));
    });
  try {
    await produce({ write });
    gzip.end();
    await storing;
  } finally {
    gzip.destroy();
  }
}
