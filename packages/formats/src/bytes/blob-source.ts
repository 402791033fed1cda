import { InputError } from "../input-error";
import type { ByteSource } from "../types";
import { inSlices } from "./chunks";

/** A dropped or picked file in a browser, or bytes in memory: `blobSource(new Blob([bytes]), name)`. */
export function blobSource(blob: Blob, name: string): ByteSource {
  async function slice(start: number, end: number): Promise<Uint8Array> {
    try {
      return new Uint8Array(await blob.slice(start, end).arrayBuffer());
    } catch (cause) {
      throw new InputError(`Cannot read ${name}: it is a folder, or has changed since it was chosen.`, { cause });
    }
  }
  return { name, size: blob.size, slice, stream: () => inSlices(blob.size, slice) };
}
