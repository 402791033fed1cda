// What people hand over by mistake.
import { hasMagic } from "./bytes/chunks";

const UNPACK = "Unpack it first";

/** Signatures, each with what it is and the way out. */
const SIGNATURES: readonly (readonly [magic: string, what: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet workbook. Unpack it, or save the sheet as CSV"],
  ["PK\x05\x06", "an empty zip archive"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  ["\x89HDF", "an HDF5 file. Convert it to Parquet or CSV"],
  ["FEA1", "a Feather version 1 file. Save it as version 2, which is Arrow"],
  ["SQLite format 3\0", "an SQLite database. Export its table as CSV"],
  ["7z\xbc\xaf\x27\x1c", `a 7-Zip archive. ${UNPACK}`],
  ["Rar!\x1a\x07", `a RAR archive. ${UNPACK}`],
  ["\x04\x22\x4d\x18", `compressed with lz4. ${UNPACK}`],
  ["\x5d\0\0", `compressed with lzma, which came before xz. ${UNPACK}`],
  ["\x1f\x9d", `compressed with Unix compress. ${UNPACK}`],
  ["version https://git-lfs", "a pointer of Git LFS, not the file itself. Fetch that with git lfs pull"],
  ...["\x02", "\x03", "\x04", "\x05"].map(
    (protocol) =>
      [
        `\x80${protocol}`,
        "a Python pickle, which is never read, since it can run code. Save it as Parquet or CSV",
      ] as const,
  ),
];

const TAR_HEADER_BYTES = 512;
const TAR_CHECKSUM = { start: 148, end: 156 } as const;

/** Old archives have no signature, but every header has the sum of its bytes, with blanks in place of that sum. */
function isTar(header: Uint8Array): boolean {
  const { start, end } = TAR_CHECKSUM;
  const stated = /^ *([0-7]+) ?\0/.exec(String.fromCharCode(...header.subarray(start, end)));
  const sum = header.reduce((total, byte, at) => total + (at >= start && at < end ? 0x20 : byte), 0);
  return stated !== null && parseInt(stated[1], 8) === sum;
}

/** What a file that starts with these bytes is, if it is known and cannot be read. */
export function foreignFormat(start: Uint8Array): string | undefined {
  if (isTar(start.subarray(0, TAR_HEADER_BYTES))) return "a tar archive. Unpack it, and name the files in it";
  return SIGNATURES.find(([magic]) => hasMagic(start, magic))?.[1];
}
