import { Ascii } from "../text/ascii";
import type { Collector } from "../text/collector";
import { type ColumnBuilder, put } from "../text/column-builder";
import { Fields } from "../text/fields";
import type { LineParser } from "../text/format";
import { MAX_LINE_BYTES, MAX_LINE_MIB, MAX_PARTICLES } from "../text/limits";
import type { Line } from "../text/line";
import { looksNumeric } from "../text/number-text";
import { Particles, TOO_MANY_PARTICLES } from "../text/particles";
import { TO_ALLOW_UNFINISHED, unfinishedNote } from "../text/unfinished";
import { findByte } from "../text/words";
import type { ColumnInfo } from "../types";
import { ParticleLines } from "./particle-lines";
import { isTag, mayMatter, passIdleLines } from "./tags";
import { NamedWeights } from "./weights";

// An event's first line is NUP IDPRUP XWGTUP SCALUP AQEDUP AQCDUP. Each of the NUP particles then has
// IDUP ISTUP MOTHUP(2) ICOLUP(2) PUP(5) VTIMUP SPINUP, and whatever follows them is optional.
export const EVENT_COLUMNS = ["processId", "weight", "scale"];
const EVENT_FIELDS = 6;
const PARTICLE_FIELDS = 13;

/** Stretches in which even an event tag means nothing, by what opens and closes them. */
const IGNORED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
] as const;

export class LheParser implements LineParser {
  private readonly fields: Fields;
  private readonly particles: Particles;
  private readonly particleLines: ParticleLines;
  private readonly eventColumns: readonly (readonly ColumnBuilder[])[];
  private readonly groups: readonly ColumnBuilder[];
  private readonly weights: NamedWeights;
  /** Where the open group's tag is. Its offset is what `eventGroup` holds, as every thread knows that. */
  private group?: { readonly line: number; readonly offset: number };
  /** What ends the comment or header that is being passed over, and where that began. */
  private awaited?: { readonly closer: string; readonly from: number };
  private insideTag = false;
  private closed = false;
  private sawEvent = false;
  /** The line of the open event's tag, or 0 between events. */
  private eventLine = 0;
  /** NaN until the event's first line is read. */
  private declared = NaN;
  private found = 0;
  private pastParticles = false;

  constructor(
    private readonly out: Collector,
    weights: readonly ColumnInfo[],
    private readonly allowUnfinished: boolean,
  ) {
    this.fields = new Fields(out);
    this.particles = new Particles(out, { pdgId: 0, status: 1, px: 6 });
    this.particleLines = new ParticleLines(this.particles);
    this.eventColumns = EVENT_COLUMNS.map((name) => out.column(name));
    this.groups = out.column("eventGroup");
    this.weights = new NamedWeights(out, weights);
  }

  /** Tags may share a line with each other and with numbers. */
  line(line: Line): void {
    // A line that breaks off is no bad row: `end` tells of it.
    if (!line.terminated && (this.eventLine || this.allowUnfinished) && !line.text().trimEnd().endsWith(">")) return;
    if (this.weights.requested && this.eventLine) this.weights.add(line);
    for (let at = line.skipBlanks(); at < line.end; at = line.skipBlanks(at)) {
      if (this.awaited) at = this.passIgnored(line, at, this.awaited.closer);
      else if (this.insideTag) at = this.passTag(line, at);
      else if (line.bytes[at] === Ascii.OpenAngle) at = this.tag(line, at);
      else at = this.characters(line, at);
    }
    if (this.eventLine) this.readAhead(line);
  }

  /** Named weights are looked for in all of an event's text, so then each line must come by. */
  private readAhead(line: Line): void {
    if (!this.out.wanted || this.awaited || this.insideTag || this.weights.requested) return;
    if (this.pastParticles && this.found >= this.declared) passIdleLines(line);
    else if (this.found < this.declared) {
      const count = this.particleLines.readAfter(line, this.declared - this.found);
      this.found += count;
      if (count > 0) this.pastParticles = false;
    }
  }

  end(last: Line): void {
    if (this.closed) return;
    let place = "without </LesHouchesEvents>";
    if (this.eventLine) place = `inside the event that begins on line ${this.eventLine}`;
    else if (this.awaited) place = `without the ${this.awaited.closer} for line ${this.awaited.from}`;
    this.breakOff(last, `the file ends ${place}. It is truncated, or still being written.`);
  }

  /** The file stops without its closing tag. */
  private breakOff(line: Line, fault: string): void {
    if (!this.allowUnfinished) this.out.fail(line.number, `${fault} ${TO_ALLOW_UNFINISHED}`);
    this.out.note(unfinishedNote("</LesHouchesEvents>"));
    this.out.abandon();
    this.eventLine = 0;
    this.group = undefined;
  }

  pause(): boolean {
    return !this.awaited && !this.insideTag && !this.eventLine && !this.group;
  }

  private passIgnored(line: Line, at: number, closer: string): number {
    for (; at < line.end; at++) {
      if (!line.hasAt(at, closer)) continue;
      this.awaited = undefined;
      return at + closer.length;
    }
    return at;
  }

  private passTag(line: Line, at: number): number {
    const stop = find(line, at, Ascii.CloseAngle);
    this.insideTag = stop === line.end;
    return stop + 1;
  }

  /** Only the attributes of an event tag are passed over with care: other text may hold a lone angle bracket. */
  private tag(line: Line, at: number): number {
    if (!mayMatter(line.bytes, at)) this.pastParticles = true;
    else if (isTag(line, at, "<event")) {
      this.beginEvent(line, at);
      return this.passTag(line, at);
    } else this.otherTag(line, at);
    return this.awaited ? at + 1 : find(line, at + 1, Ascii.OpenAngle);
  }

  private otherTag(line: Line, at: number): void {
    if (isTag(line, at, "</event")) this.endEvent(line);
    else if (isTag(line, at, "<eventgroup")) this.beginGroup(line, at);
    else if (isTag(line, at, "</eventgroup")) this.endGroup(line);
    else if (isTag(line, at, "<eventfile")) {
      this.out.fail(
        line.number,
        "this <eventfile> tag says that the events are in other files. Read those files instead.",
      );
    } else if (isTag(line, at, "</LesHouchesEvents")) this.closeFile(line, at);
    else if (isTag(line, at, "<LesHouchesEvents")) this.reopen(line);
    else if (!this.eventLine && isTag(line, at, "<header") && !line.hasAt(find(line, at, Ascii.CloseAngle) - 1, "/")) {
      this.awaited = { closer: "</header>", from: line.number };
    } else {
      const ignored = IGNORED.find(([opener]) => line.hasAt(at, opener));
      if (ignored) this.awaited = { closer: ignored[1], from: line.number };
      else this.pastParticles = true;
    }
  }

  private characters(line: Line, at: number): number {
    const stop = line.hasSpecial ? find(line, at, Ascii.OpenAngle) : line.end;
    if (!this.eventLine || !this.out.wanted || line.bytes[at] === Ascii.Hash) return stop;
    if (this.pastParticles && this.found >= this.declared) return stop;
    this.fields.split(line, at, stop);
    if (Number.isNaN(this.declared)) this.readEventLine(line);
    else if (this.found < this.declared) this.readParticle();
    else if (this.fields.count === PARTICLE_FIELDS && looksNumeric(this.fields.text(0))) {
      this.out.spoil(line, `the event declares ${this.declared} particles, but has more.`);
    } else this.pastParticles = true;
    return stop;
  }

  private readEventLine(line: Line): void {
    if (!this.fields.expect("an event's first line", EVENT_FIELDS)) return;
    this.declared = this.fields.size(0, "the number of particles");
    if (this.declared > MAX_PARTICLES) this.out.spoil(line, TOO_MANY_PARTICLES);
    for (let i = 0; i < this.eventColumns.length; i++) this.fields.copy(i + 1, this.eventColumns[i]);
  }

  private readParticle(): void {
    this.found++;
    this.pastParticles = false;
    if (this.fields.expect("a particle's line", PARTICLE_FIELDS)) this.particles.addIfFinal(this.fields);
  }

  private beginGroup(line: Line, at: number): void {
    this.expectNoEvent(line);
    this.expectNoGroup(line);
    if (line.hasAt(find(line, at, Ascii.CloseAngle) - 1, "/")) return;
    this.group = { line: line.number, offset: line.offset + at - line.start };
    this.out.beginGroup();
  }

  private endGroup(line: Line): void {
    this.expectNoEvent(line);
    this.group = undefined;
    this.out.endGroup();
  }

  private beginEvent(line: Line, at: number): void {
    this.expectNoEvent(line);
    const { group } = this;
    if (group && line.offset - group.offset > MAX_LINE_BYTES) {
      this.out.fail(
        group.line,
        `this <eventgroup> is longer than the limit of ${MAX_LINE_MIB} MiB. Is its closing tag lost?`,
      );
    }
    if (this.out.wanted) put(this.groups, group?.offset ?? line.offset + at - line.start);
    this.weights.beginEvent();
    this.closed = false;
    this.eventLine = line.number;
    this.sawEvent = true;
    this.declared = NaN;
    this.found = 0;
  }

  private endEvent(line: Line): void {
    if (!this.eventLine) return this.endLostEvent(line);
    if (this.found !== this.declared) {
      const fault = Number.isNaN(this.declared)
        ? "is empty"
        : `declares ${this.declared} particles, but has ${this.found}`;
      this.out.spoil(line, `the event that begins on line ${this.eventLine} ${fault}.`);
    }
    if (this.weights.requested && this.out.wanted) this.weights.endEvent(line);
    this.eventLine = 0;
    this.out.endEvent();
  }

  private endLostEvent(line: Line): void {
    if (this.sawEvent || !this.allowUnfinished) {
      const verdict = this.sawEvent ? "The file is corrupt." : `The file's start is lost. ${TO_ALLOW_UNFINISHED}`;
      this.out.fail(line.number, `</event> has no <event> before it. ${verdict}`);
    }
    this.out.note(unfinishedNote("its start"));
  }

  /** Files may be joined end to end, if each is whole. */
  private reopen(line: Line): void {
    if (this.sawEvent && !this.closed) {
      this.breakOff(line, "a second file begins before </LesHouchesEvents> has closed the first, which is truncated.");
    }
    this.closed = this.sawEvent = false;
  }

  private closeFile(line: Line, at: number): void {
    this.expectNoEvent(line);
    this.expectNoGroup(line);
    this.closed = find(line, at, Ascii.CloseAngle) < line.end;
  }

  private expectNoGroup(line: Line): void {
    if (!this.group) return;
    this.out.fail(
      line.number,
      `the group that begins on line ${this.group.line} has no </eventgroup>. The file is corrupt.`,
    );
  }

  private expectNoEvent(line: Line): void {
    if (this.eventLine) {
      this.out.fail(
        line.number,
        `the event that begins on line ${this.eventLine} has no </event>. The file is corrupt.`,
      );
    }
  }
}

function find(line: Line, at: number, byte: number): number {
  return findByte(line.view, at, line.end, byte);
}
