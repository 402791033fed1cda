declare module "@openpgp/unbzip2-stream/lib/bzip2.js" {
  type Bits = (count: number | null) => number;

  const bzip2: {
    /** Reads a stream's header, and gives its block size from 1 to 9. */
    header(bits: Bits): number;
    /** Decodes one block. Gives the stream's checksum so far, or null once the stream has ended. */
    decompress(bits: Bits, push: (byte: number) => void, block: Int32Array, size: number, sum: number): number | null;
  };
  export default bzip2;
}
