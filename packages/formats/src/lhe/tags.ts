import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import { findZeroOr } from "../text/words";

/** By byte: whether it begins the name of a tag that matters. */
const INITIALS = new Uint8Array(256).map((_, byte) => +"eLh!".includes(String.fromCharCode(byte)));

/** Most tags are weights and the like, which their first letter gives away. */
export function mayMatter(bytes: Uint8Array, at: number): boolean {
  return INITIALS[bytes[at + (bytes[at + 1] === Ascii.Slash ? 2 : 1)]] === 1;
}

/** Whether the name ends there, so that `<eventgroup>` is no `<event>`. */
export function isTag(line: Line, at: number, name: string): boolean {
  const next = line.bytes[at + name.length];
  return (next === Ascii.CloseAngle || next === Ascii.Slash || next <= Ascii.Space) && line.hasAt(at, name);
}

/** Reads ahead up to the first line with a tag that may matter. */
export function passIdleLines(line: Line): void {
  const { bytes, view } = line;
  if (bytes[line.next - 1] !== Ascii.LineFeed) return;
  for (let at = line.next; at < bytes.length; at++) {
    at = findZeroOr(view, at, Ascii.LineFeed, Ascii.OpenAngle);
    if (bytes[at] === Ascii.LineFeed) {
      line.next = at + 1;
      line.number++;
    } else if (bytes[at] === 0 || mayMatter(bytes, at)) return;
  }
}
