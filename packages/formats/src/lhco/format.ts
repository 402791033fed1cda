import { Ascii } from "../text/ascii";
import type { Collector } from "../text/collector";
import type { ColumnBuilder } from "../text/column-builder";
import { Fields } from "../text/fields";
import type { LineParser, TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { MAX_PARTICLES } from "../text/limits";
import type { Line } from "../text/line";
import { Collection, objectColumns } from "../text/objects";
import { numberColumns, TOO_MANY_PARTICLES } from "../text/particles";

// An event starts with "0 number trigger", and then perhaps a weight.
// Its objects count from 1: # typ eta phi pt jmas ntrk btag had/em dum1 dum2.
const FIELD = { type: 1, eta: 2, phi: 3, pt: 4, tracks: 6, btag: 7 } as const;
const EVENT_FIELDS = 3;
const OBJECT_FIELDS = 11;
const MOMENTUM = ["eta", "phi", "pt", "mass"];
/** By type. */
const COLLECTIONS = ["Photon", "Electron", "Muon", "Tau", "Jet"] as const;
const JET = 4;
const MISSING_ENERGY = 6;

const MARKER = /^(Begin|End)(Event|Stdhep|Reco)\b/;
const EVENT_ROW = /^0\s+\d+\s+\d+(?:\s+[-+.\d]\S*)?$|^0\s+\d+\s+[-+.\d]\S*$/;
const COLUMN_TITLES = /^#*\s*(?:N\s+)?typ\s+eta\s+phi\s+pt\s+jmas/i;

export function lhcoFormat(head: Head): TextFormat | undefined {
  const first = head.content.find(({ text }) => !COLUMN_TITLES.test(text))?.text ?? "";
  const startsWithEvent =
    EVENT_ROW.test(first) &&
    head.content.some(({ text }) => text.split(/\s+/, OBJECT_FIELDS).length > first.split(/\s+/).length);
  if (!startsWithEvent && !MARKER.test(first) && !head.lines.some(({ text }) => COLUMN_TITLES.test(text)))
    return undefined;
  const opening = head.content.some(({ text }) => text.startsWith("BeginEvent")) ? "BeginEvent" : "0";
  const scalars = eventRowColumns(head);
  return {
    format: "lhco",
    unit: "GeV",
    columns: [
      ...objectColumns(COLLECTIONS, MOMENTUM),
      ...numberColumns("MET_pt", "MET_phi"),
      { name: "event", kind: "int64" },
      ...numberColumns(...scalars),
    ],
    notes: [],
    startsEvent: (line) => line.hasAt(line.skipBlanks(), opening),
    parser: (out) => new LhcoParser(out, scalars),
  };
}

/** What follows the event's number in row 0. A trigger word is a whole number, so anything else there is a weight. */
function eventRowColumns(head: Head): string[] {
  const rows = head.content.filter(({ text }) => EVENT_ROW.test(text)).map(({ text }) => text.split(/\s+/));
  if (rows[0]?.length > EVENT_FIELDS) return ["trigger", "weight"];
  return rows.some((row) => !Number.isInteger(Number(row[2]))) ? ["weight"] : ["trigger"];
}

class LhcoParser implements LineParser {
  private readonly fields: Fields;
  private readonly collections: readonly Collection[];
  private readonly scalars: Readonly<Record<"pt" | "phi" | "event", readonly ColumnBuilder[]>>;
  private readonly eventRow: readonly (readonly ColumnBuilder[])[];
  /** The line of the open event's first row, or 0. */
  private eventLine = 0;
  private objects = 0;
  private hasMissingEnergy = false;
  /** PGS can wrap each event in markers, and put the generator's particles before it. */
  private insideMarkers = false;
  private insideGenerator = false;

  constructor(
    private readonly out: Collector,
    eventRow: readonly string[],
  ) {
    this.fields = new Fields(out);
    this.collections = COLLECTIONS.map((name) => new Collection(out, name, MOMENTUM));
    const [pt, phi, event] = ["MET_pt", "MET_phi", "event"].map((name) => out.column(name));
    this.scalars = { pt, phi, event };
    this.eventRow = eventRow.map((name) => out.column(name));
  }

  line(line: Line): void {
    const at = line.skipBlanks();
    if (at === line.end || line.bytes[at] === Ascii.Hash) return;
    const digit = line.bytes[at] - Ascii.Zero;
    if ((digit < 0 || digit > 9) && this.passText(line, at)) return;
    if (this.insideGenerator) return;
    if (digit === 0) this.beginEvent(line);
    else if (!this.eventLine)
      this.out.fail(line.number, "expected the row that starts an event: 0, its number and its trigger word.");
    else this.readObject(line);
  }

  end(last: Line): void {
    if (this.insideMarkers || (this.eventLine && !this.hasMissingEnergy)) {
      const lacking = this.insideMarkers ? "EndEvent" : "row of missing energy (type 6)";
      this.out.fail(last.number, `the file ends before the last event's ${lacking}. It is truncated.`);
    }
    this.endEvent();
    this.out.noteIfUnterminated(last);
  }

  pause(): boolean {
    if (this.insideMarkers || this.insideGenerator) return false;
    this.endEvent();
    this.eventLine = 0;
    return true;
  }

  private passText(line: Line, at: number): boolean {
    const text = line.text(at);
    const [, side, block] = MARKER.exec(text) ?? [];
    if (block === undefined) return COLUMN_TITLES.test(text);
    if (block === "Event") this.insideMarkers = side === "Begin";
    this.insideGenerator = block === "Stdhep" && side === "Begin";
    return true;
  }

  private beginEvent(line: Line): void {
    this.endEvent();
    this.eventLine = line.number;
    this.objects = 0;
    this.hasMissingEnergy = false;
    this.fields.split(line);
    if (!this.out.wanted || !this.fields.expect("an event's first row", 2 + this.eventRow.length)) return;
    this.fields.copyExactly(1, this.scalars.event);
    this.eventRow.forEach((builders, i) => this.fields.copy(2 + i, builders));
  }

  private endEvent(): void {
    if (!this.eventLine) return;
    if (!this.hasMissingEnergy) {
      this.out.spoil({ number: this.eventLine, terminated: true }, "the event has no row of missing energy (type 6).");
    }
    this.out.endEvent();
  }

  private readObject(line: Line): void {
    const { fields, out } = this;
    const repeated = this.hasMissingEnergy;
    // Every part must know this much of an event, to tell a truncated file.
    const typeAt = line.skipBlanks(endOfField(line));
    if (line.hasAt(typeAt, `${MISSING_ENERGY}`)) this.hasMissingEnergy = true;
    if (!out.wanted && line.terminated) return;
    fields.split(line);
    if (!line.terminated && fields.count < OBJECT_FIELDS)
      out.fail(line.number, "the file ends inside an object's row. It is truncated.");
    if (!out.wanted) return;
    if (!fields.expect("an object's row", OBJECT_FIELDS)) return;
    if (fields.integer(0, "the row number") !== ++this.objects) {
      return out.spoil(
        line,
        `expected row ${this.objects} of the event, but this is row ${fields.text(0)}. Lines are missing.`,
      );
    }
    if (this.objects > MAX_PARTICLES) return out.spoil(line, TOO_MANY_PARTICLES);
    const type = fields.integer(FIELD.type, "the type");
    if (type === MISSING_ENERGY) {
      if (repeated) return out.spoil(line, "the event has a second row of missing energy (type 6).");
      fields.copy(FIELD.pt, this.scalars.pt);
      fields.copy(FIELD.phi, this.scalars.phi);
    } else if (type >= 0 && type < this.collections.length) {
      const collection = this.collections[type];
      collection.add(fields, FIELD.eta, collection.wantsTag ? this.tag(type) : 0);
    } else fields.reject(FIELD.type, "the type", "one of 0, 1, 2, 3, 4 and 6");
  }

  /** A lepton's charge is the sign of its number of tracks. */
  private tag(type: number): number {
    return type === JET ? this.fields.number(FIELD.btag, "btag") : Math.sign(this.fields.number(FIELD.tracks, "ntrk"));
  }
}

function endOfField(line: Line): number {
  let at = line.skipBlanks();
  while (at < line.end && line.skipBlanks(at) === at) at++;
  return at;
}
