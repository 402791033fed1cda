import { Ascii } from "../text/ascii";
import { Line } from "../text/line";
import { FINAL_STATE, ParticleRow, type Particles } from "../text/particles";
import { Stop, readInteger, readNumbers, skipFields, skipLineEnd } from "./plain-fields";

/** The lines that are read in one go. Few events have more. */
const MOST_LINES = 64;

/**
 * Reads particles' lines in one pass, without first finding their ends or their fields. It stops before any line that
 * is not plainly right, which the parser then reads with care: so it never has a fault to report.
 */
export class ParticleLines {
  /** The whole block, as one line. */
  private readonly text = new Line();
  private readonly rows = new Float64Array(MOST_LINES * ParticleRow.Length);

  constructor(private readonly particles: Particles) {}

  /** Reads up to `most` of the lines after this one, and gives their number. */
  readAfter(line: Line, most: number): number {
    const { text, rows, particles } = this;
    if (line.bytes[line.next - 1] !== Ascii.LineFeed) return 0;
    text.bytes = line.bytes;
    text.view = line.view;
    text.end = line.bytes.length;
    let count = 0;
    let row = 0;
    for (most = Math.min(most, MOST_LINES); count < most && line.next < text.end; count++) {
      let at = readInteger(text, line.next, rows, row + ParticleRow.PdgId);
      if (at !== Stop.Declined) at = readInteger(text, at, rows, row + ParticleRow.Status);
      const isFinal = +(rows[row + ParticleRow.Status] === FINAL_STATE);
      // The mothers and the colours; the momentum; the lifetime and the spin.
      if (at !== Stop.Declined) at = skipFields(text, at, 4);
      if (at !== Stop.Declined)
        at = readNumbers(text, at, 5, isFinal * particles.requested, rows, row + ParticleRow.Px);
      if (at !== Stop.Declined) at = skipFields(text, at, 2);
      if (at !== Stop.Declined) at = skipLineEnd(text, at);
      if (at === Stop.Declined) break;
      line.next = at;
      row += isFinal * ParticleRow.Length;
    }
    line.number += count;
    particles.addRows(rows, row);
    return count;
  }
}
