import type { Sink } from "./sink";

/** Lets `produce` make each piece while the one before is being stored. It may use its memory again at once. */
export async function writeBehind(sink: Sink, produce: (sink: Sink) => Promise<void>): Promise<void> {
  const { write, writeInBackground = write, overwriteStart } = sink;
  let copy = new Uint8Array(0);
  let writing: Promise<void> | undefined;
  await produce({
    async write(data) {
      if (data.length === 0) return;
      const bytes = typeof data === "string" ? Buffer.from(data) : data;
      await writing;
      if (copy.length < bytes.length) copy = new Uint8Array(2 * bytes.length);
      copy.set(bytes);
      writing = writeInBackground(copy.subarray(0, bytes.length));
      // A failure is told by whichever call waits next.
      writing.catch(() => {});
    },
    overwriteStart:
      overwriteStart &&
      (async (bytes) => {
        await writing;
        await overwriteStart(bytes);
      }),
  });
  await writing;
}
