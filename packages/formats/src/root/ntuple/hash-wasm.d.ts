// The library's build of this one hash, a fifteenth of the whole. It ships no types of its own.
declare module "hash-wasm/dist/xxhash3.umd.min.js" {
  const library: Pick<typeof import("hash-wasm"), "createXXHash3">;
  export default library;
}
