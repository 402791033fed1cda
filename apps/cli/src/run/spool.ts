import { writeFileSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { deserialize, serialize } from "node:v8";
import { attempt } from "../output/sink";
import { openScratch, scratchName } from "../output/temporary";

/** Runs through all the items, and only then gives them. They wait in a temporary file, so memory stays bounded. */
export async function spooled<T>(items: AsyncIterable<T>): Promise<AsyncIterable<T>> {
  const file = await attempt(scratchName(), openScratch);
  const sizes: number[] = [];
  try {
    for await (const item of items) {
      const bytes = serialize(item);
      await attempt(scratchName(), () => writeFileSync(file.fd, bytes));
      sizes.push(bytes.length);
    }
  } catch (error) {
    await file.close();
    throw error;
  }
  return replay(file, sizes);
}

async function* replay<T>(file: FileHandle, sizes: readonly number[]): AsyncIterable<T> {
  try {
    let position = 0;
    for (const size of sizes) {
      const { buffer } = await file.read(Buffer.alloc(size), 0, size, position);
      position += size;
      yield deserialize(buffer) as T;
    }
  } finally {
    await file.close();
  }
}
