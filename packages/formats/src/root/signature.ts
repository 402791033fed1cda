import { hasMagic } from "../bytes/chunks";

export const ROOT_SIGNATURE_BYTES = 5;

/** The top byte of the version keeps out a table whose first column is "root". Some updated files have a negative one. */
export function isRoot(signature: Uint8Array): boolean {
  return hasMagic(signature, "root\0") || hasMagic(signature, "root\xff");
}
