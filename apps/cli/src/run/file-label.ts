import type { ResultBatch } from "@stransverse/analysis";

export const FILE_COLUMN = { name: "file", kind: "text" } as const;

/** Puts the `file` column first in a file's batches. Each overwrites the last one's, since a long array is slow to make. */
export function labeller(path: string): <T extends ResultBatch>(batch: T) => T {
  const values: string[] = [];
  return (batch) => {
    while (values.length < batch.length) values.push(path);
    values.length = batch.length;
    return { ...batch, columns: [{ kind: "text", values }, ...batch.columns] };
  };
}
