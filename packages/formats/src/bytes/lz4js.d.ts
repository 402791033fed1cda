declare module "lz4js" {
  const lz4: {
    /** Returns where the output ends. Matches may reach back before `outputStart`. */
    decompressBlock(input: Uint8Array, output: Uint8Array, start: number, length: number, outputStart: number): number;
  };
  export default lz4;
}
