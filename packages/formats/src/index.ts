export { blobSource } from "./bytes/blob-source";
export { createWriter, encodeRows } from "./create-writer";
export { InputError } from "./input-error";
export { openEvents } from "./open";
export { histogramFromRoot, histogramToRoot } from "./root-histogram";
export type * from "./types";
