import type { Chunks } from "../bytes/chunks";
import { InputError } from "../input-error";
import { Ascii } from "../text/ascii";

const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT, BACKSLASH] = [..."[]{}\\"].map((character) =>
  character.charCodeAt(0),
);
/** Around the values, as in JSON Lines: #, // and the fences of Markdown. */
const COMMENT_STARTS = new TextEncoder().encode("#/`");

/**
 * Puts each element of a JSON array, or each of a series of objects, on a line of its own. Only brackets and
 * quotes are followed here; whoever parses the lines finds any other fault. The line break takes the place of an
 * outermost closing bracket.
 */
export async function* oneValueALine(name: string, text: Chunks, outer: "array" | "objects"): Chunks {
  const isArray = outer === "array";
  const [opener, closer] = isArray ? [OPEN_ARRAY, CLOSE_ARRAY] : [OPEN_OBJECT, CLOSE_OBJECT];
  let [depth, offset] = [0, 0];
  let [inString, escaped, inComment] = [false, false, false];

  function rewrite(bytes: Uint8Array): Uint8Array {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= Ascii.Space && byte > 0) bytes[at] = Ascii.Space;
      if (inComment || (depth === 0 && COMMENT_STARTS.includes(byte))) {
        inComment = byte !== Ascii.LineFeed && byte !== Ascii.CarriageReturn;
        bytes[at] = Ascii.Space;
      } else if (inString) {
        inString = escaped || byte !== Ascii.Quote;
        escaped = !escaped && byte === BACKSLASH;
      } else if (depth === 0 && byte > Ascii.Space && byte !== opener) {
        throw misplaced(at);
      } else if (byte === Ascii.Quote) {
        inString = true;
      } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
        if (depth++ === 0 && isArray) bytes[at] = Ascii.Space;
      } else if ((byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) && --depth === 0) {
        if (byte !== closer) throw misplaced(at);
        bytes[at] = Ascii.LineFeed;
      } else if (byte === Ascii.Comma && depth === 1 && isArray) {
        bytes[at] = Ascii.LineFeed;
      }
    }
    return bytes;
  }

  function misplaced(at: number): InputError {
    return new InputError(`${name} is not valid JSON: its brackets or quotes go wrong before byte ${offset + at + 1}.`);
  }

  for await (const chunk of text) {
    yield rewrite(chunk.slice());
    offset += chunk.length;
  }
  if (depth > 0) throw new InputError(`${name} is JSON that ends inside a bracket or a quote. It is truncated.`);
}
