// What the reader and the writer both know of ROOT's layout.

/** Set in the word that gives the number of bytes in the rest of an object. */
export const BYTE_COUNT_FLAG = 0x4000_0000;
/** A text's first byte is its length, or this and then the length in four bytes. */
export const LONG_TEXT = 255;
/** Added to the version in a file's header when places in it take eight bytes. */
export const LARGE_FILE_VERSION = 1_000_000;
/** The title in the key of each TObjString that is a file's metadata. The key's name is the metadata's key. */
export const METADATA_TITLE = "metadata";
