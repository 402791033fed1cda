import { InputError } from "../input-error";
import type { Collector } from "../text/collector";
import { type ColumnBuilder, put } from "../text/column-builder";
import { Fields } from "../text/fields";
import type { LineParser, TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { MAX_PARTICLES } from "../text/limits";
import type { Line } from "../text/line";
import { shown } from "../text/number-text";
import { numberColumns, PARTICLE_COLUMNS, Particles, TOO_MANY_PARTICLES } from "../text/particles";

type Unit = "GeV" | "MeV";

const LISTINGS = { hepmc2: "HepMC::IO_GenEvent", hepmc3: "HepMC::Asciiv3" } as const;
const UNITS: ReadonlyMap<string, Unit> = new Map([
  ["GEV", "GeV"],
  ["MEV", "MeV"],
]);
const PASSED_OVER = /^HepMC::(?:Version|IO_GenEvent-COMMENT)/;
/** After a line's letter comes a blank, or at once a sign or digit, all of which are at most this. */
const DIGIT_NINE = 0x39;
/** The weight of an event that states none. */
const UNIT_WEIGHT = 1;

export function hepMcFormat(head: Head): TextFormat | undefined {
  const start = head.content.find(({ text }) => text.startsWith("HepMC::") && !PASSED_OVER.test(text));
  if (!start) {
    if (!head.content[0]?.text.startsWith("HepMC::")) return undefined;
    throw new InputError(
      `${head.name} has no START_EVENT_LISTING line after its HepMC version. It is truncated or corrupt.`,
    );
  }
  const format = (["hepmc2", "hepmc3"] as const).find((name) => start.text === `${LISTINGS[name]}-START_EVENT_LISTING`);
  if (!format) {
    throw new InputError(
      `${head.name}, line ${start.line.number}: ${shown(start.text)} starts neither of the HepMC listings that can be read, IO_GenEvent and Asciiv3.`,
    );
  }
  const stated = head.content.find(({ text }) => text.startsWith("U "))?.text.split(/\s+/)[1];
  const unit = UNITS.get(stated?.toUpperCase() ?? "");
  return {
    format,
    unit: unit ?? "GeV",
    columns: [...PARTICLE_COLUMNS, ...numberColumns("weight"), { name: "event", kind: "int64" }],
    notes: unit ? [] : [`${head.name}: no U line states the unit, so momenta are taken to be in GeV.`],
    startsEvent: (line) => line.hasAt(line.skipBlanks(), "E "),
    parser: (out) => new (format === "hepmc2" ? HepMc2Parser : HepMc3Parser)(out, LISTINGS[format], unit ?? "GeV"),
  };
}

/** What the two versions share: a letter starts each line, and an event runs from its E line to the next. */
abstract class HepMcParser implements LineParser {
  protected readonly fields: Fields;
  protected weight = UNIT_WEIGHT;
  protected particlesDeclared = 0;
  protected particlesFound = 0;
  protected readonly weights: readonly ColumnBuilder[];
  private readonly eventNumbers: readonly ColumnBuilder[];
  private listing = false;
  /** The line of the open event's E, or 0. */
  private eventLine = 0;

  constructor(
    protected readonly out: Collector,
    private readonly listingName: string,
    private readonly unit: Unit,
  ) {
    this.fields = new Fields(out);
    this.weights = out.column("weight");
    this.eventNumbers = out.column("event");
  }

  /** Reads a line of the current event. */
  protected abstract record(key: string, line: Line): void;
  /** What is wrong with the finished event, if anything. */
  protected abstract shortfall(): string | undefined;

  line(line: Line): void {
    const at = line.skipBlanks();
    if (at === line.end || line.hasAt(at, "#")) return;
    if (line.hasAt(at, "HepMC::")) return this.marker(line, line.text(at).trim());
    const key = at + 1 === line.end || line.bytes[at + 1] <= DIGIT_NINE ? String.fromCharCode(line.bytes[at]) : "";
    if (key === "E") this.beginEvent(line);
    else if (!this.eventLine && (key === "P" || key === "V")) {
      this.out.fail(line.number, `a ${key} line stands outside any event. The file is corrupt.`);
    }
    if (!this.eventLine || !this.out.wanted) return;
    if (key === "U") this.checkUnit(line);
    else if (key < "A" || key > "Z") this.out.spoil(line, `${shown(line.text(at))} is not a line of a HepMC event.`);
    else if (key === "P" && ++this.particlesFound > MAX_PARTICLES) this.out.spoil(line, TOO_MANY_PARTICLES);
    else this.record(key, line);
  }

  end(last: Line): void {
    if (!this.listing) return;
    this.out.fail(
      last.number,
      `the file ends without ${this.listingName}-END_EVENT_LISTING. It is truncated or still being written. If you know it to be whole, add that line.`,
    );
  }

  pause(): boolean {
    this.endEvent();
    return true;
  }

  /** Files may be joined end to end, if each is whole. */
  private marker(line: Line, text: string): void {
    const ends = text === `${this.listingName}-END_EVENT_LISTING`;
    const starts = text === `${this.listingName}-START_EVENT_LISTING` || PASSED_OVER.test(text);
    if (ends) this.endEvent();
    else if (!starts || this.eventLine) {
      this.out.fail(
        line.number,
        `${shown(text)} stands where ${this.listingName}-END_EVENT_LISTING should. The file is truncated or corrupt.`,
      );
    }
    if (!text.endsWith("COMMENT")) this.listing = starts;
  }

  private beginEvent(line: Line): void {
    this.endEvent();
    this.listing = true;
    this.eventLine = line.number;
    this.weight = UNIT_WEIGHT;
    this.particlesDeclared = this.particlesFound = 0;
    if (!this.out.wanted) return;
    this.fields.splitAfterLetter(line);
    this.fields.copyExactly(1, this.eventNumbers);
  }

  private endEvent(): void {
    if (!this.eventLine) return;
    const fault = this.shortfall();
    if (fault) this.out.spoil({ number: this.eventLine, terminated: true }, `the event declares ${fault}.`);
    if (this.out.wanted) put(this.weights, this.weight);
    this.eventLine = 0;
    this.out.endEvent();
  }

  private checkUnit(line: Line): void {
    this.fields.splitAfterLetter(line);
    const stated = this.fields.text(1);
    if (UNITS.get(stated.toUpperCase()) === this.unit) return;
    this.out.spoil(
      line,
      `the event's unit is ${shown(stated)}, but the file is read in ${this.unit}. Keep one unit, GEV or MEV, to a file.`,
    );
  }

  protected particleShortfall(): string | undefined {
    const { particlesDeclared: declared, particlesFound: found } = this;
    return declared === found ? undefined : `${declared} particles, but has ${found}`;
  }
}

/**
 * E number mpi scale αs α process signalVertex vertices beam1 beam2 nRandom [states] nWeights [weights]
 * V barcode id x y z t orphansIn particlesOut nWeights [weights]
 * P barcode pdgId px py pz energy mass status θ φ endVertex nFlows [index code]
 */
class HepMc2Parser extends HepMcParser {
  private readonly particles = new Particles(this.out, { pdgId: 2, px: 3, status: 8 });
  private verticesDeclared = 0;
  private verticesFound = 0;

  protected record(key: string, line: Line): void {
    const { fields } = this;
    if (key === "E") {
      this.verticesDeclared = fields.size(8, "the number of vertices");
      this.verticesFound = 0;
      const weightsAt = 12 + fields.size(11, "the number of random states");
      const weights = fields.size(weightsAt, "the number of weights");
      if (!fields.expect("this E line", weightsAt + 1 + weights)) return;
      if (weights > 0 && this.weights.length > 0) this.weight = fields.number(weightsAt + 1, "weight");
    } else if (key === "V") {
      fields.splitAfterLetter(line);
      this.verticesFound++;
      this.particlesDeclared += fields.size(7, "the number of incoming particles");
      this.particlesDeclared += fields.size(8, "the number of outgoing particles");
    } else if (key === "P") {
      fields.splitAfterLetter(line);
      const flows = fields.size(12, "the number of colour flows");
      if (fields.expect("this P line", 13 + 2 * flows)) this.particles.addIfFinal(fields);
    }
  }

  protected shortfall(): string | undefined {
    const { verticesDeclared: declared, verticesFound: found } = this;
    return declared === found ? this.particleShortfall() : `${declared} vertices, but has ${found}`;
  }
}

/**
 * E number vertices particles [@ position]
 * W weights
 * P id parent pdgId px py pz energy mass status
 */
class HepMc3Parser extends HepMcParser {
  private readonly particles = new Particles(this.out, { pdgId: 3, px: 4, status: 9 });

  protected record(key: string, line: Line): void {
    const { fields } = this;
    if (key === "E") {
      this.particlesDeclared = fields.size(3, "the number of particles");
      if (this.particlesDeclared > MAX_PARTICLES) this.out.spoil(line, TOO_MANY_PARTICLES);
    } else if (key === "W" && this.weights.length > 0) {
      fields.splitAfterLetter(line);
      if (fields.count > 1) this.weight = fields.number(1, "weight");
    } else if (key === "P") {
      fields.splitAfterLetter(line);
      if (fields.expect("a P line", 10)) this.particles.addIfFinal(fields);
    }
  }

  protected shortfall(): string | undefined {
    return this.particleShortfall();
  }
}
