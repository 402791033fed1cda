import { Ascii } from "../text/ascii";
import type { Collector } from "../text/collector";
import type { ColumnBuilder } from "../text/column-builder";
import { Fields } from "../text/fields";
import type { LineParser, TextFormat } from "../text/format";
import type { Head } from "../text/head";
import type { Line } from "../text/line";
import { Collection, type CollectionName, objectColumns } from "../text/objects";
import { numberColumns } from "../text/particles";

// One event a line: event;process;weight;MET;METphi; and then type,E,pt,eta,phi; for each object.
const NUMBERS = ["weight", "MET_pt", "MET_phi"];
const MOMENTUM = ["energy", "pt", "eta", "phi"];
const EVENT_FIELDS = 5;
const OBJECT_FIELDS = 5;
const SEMICOLON = 0x3b;
/** Each type's collection, and its b tag or charge. */
const TYPES: readonly (readonly [type: string, collection: CollectionName, tag: number])[] = [
  ["j", "Jet", 0],
  ["b", "Jet", 1],
  ["e-", "Electron", -1],
  ["e+", "Electron", 1],
  ["m-", "Muon", -1],
  ["m+", "Muon", 1],
  ["g", "Photon", 0],
];
const ROW_WITH_OBJECT = /^(?:[^;,]*;){5}\s*(?:[jbg]|[em][+-])\s*,/;

export function darkMachinesFormat(head: Head): TextFormat | undefined {
  if (!head.content.some(({ text }) => ROW_WITH_OBJECT.test(text))) return undefined;
  return {
    format: "darkmachines",
    unit: "MeV",
    columns: [
      ...objectColumns(["Photon", "Electron", "Muon", "Jet"], MOMENTUM),
      ...numberColumns(...NUMBERS),
      { name: "event", kind: "int64" },
      { name: "process", kind: "text" },
    ],
    notes: [],
    startsEvent: () => true,
    parser: (out) => new DarkMachinesParser(out),
  };
}

class DarkMachinesParser implements LineParser {
  private readonly fields: Fields;
  private readonly collections: readonly Collection[];
  /** The requests for each of a row's first fields. */
  private readonly scalars: readonly (readonly ColumnBuilder[])[];

  constructor(private readonly out: Collector) {
    this.fields = new Fields(out);
    this.collections = TYPES.map(([, name]) => new Collection(out, name, MOMENTUM));
    this.scalars = ["event", "process", ...NUMBERS].map((name) => out.column(name));
  }

  line(line: Line): void {
    const at = line.skipBlanks();
    if (at === line.end || line.bytes[at] === Ascii.Hash) return;
    if (!line.terminated && !line.text().trimEnd().endsWith(";")) {
      this.out.fail(line.number, "the file ends before the semicolon that closes a row. It is truncated.");
    }
    if (this.out.wanted) this.readEvent(line, at);
    this.out.endEvent();
  }

  end(last: Line): void {
    this.out.noteIfUnterminated(last);
  }

  pause(): boolean {
    return true;
  }

  private readEvent(line: Line, at: number): void {
    const { fields } = this;
    at = this.split(line, at, SEMICOLON, EVENT_FIELDS);
    if (!fields.expect("a row", EVENT_FIELDS, Infinity)) return;
    this.scalars.forEach((builders, i) =>
      NUMBERS.includes(builders[0]?.name) ? fields.copy(i, builders) : fields.copyExactly(i, builders),
    );
    while (this.out.wanted && (at = line.skipBlanks(at)) < line.end) {
      // Rows that went through a spreadsheet are padded to one length.
      if (line.bytes[at] === SEMICOLON) at++;
      else at = this.readObject(line, at);
    }
  }

  private readObject(line: Line, at: number): number {
    const { fields } = this;
    const next = this.split(line, at, Ascii.Comma, Infinity);
    if (!fields.expect("an object", OBJECT_FIELDS)) return next;
    const type = TYPES.findIndex(([name]) => fields.is(0, name));
    if (type < 0) fields.reject(0, "an object's type", `one of ${TYPES.map(([name]) => name).join(", ")}`);
    else this.collections[type].add(fields, 1, TYPES[type][2]);
    return next;
  }

  /** Takes up to `limit` fields, and returns where the next begins. A semicolon ends a list that commas separate. */
  private split(line: Line, at: number, separator: number, limit: number): number {
    const { bytes, end } = line;
    this.fields.begin(line);
    while (at < end && this.fields.count < limit) {
      const start = (at = line.skipBlanks(at));
      while (at < end && bytes[at] !== separator && bytes[at] !== SEMICOLON) at++;
      let stop = at;
      while (stop > start && bytes[stop - 1] <= Ascii.Space) stop--;
      this.fields.add(start, stop);
      if (bytes[at++] !== separator) break;
    }
    return at;
  }
}
