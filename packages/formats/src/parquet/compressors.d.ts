// hyparquet-compressors has types for its index alone.
declare module "hyparquet-compressors/src/*" {
  export { decompressBrotli, decompressLz4, decompressLz4Raw } from "hyparquet-compressors";
}
