import type { Collector } from "../text/collector";
import { type ColumnBuilder, put } from "../text/column-builder";
import { Fields } from "../text/fields";
import type { LineParser } from "../text/format";
import { MAX_PARTICLES } from "../text/limits";
import type { Line } from "../text/line";
import { shown } from "../text/number-text";
import { Particles, TOO_MANY_PARTICLES } from "../text/particles";
import { TO_ALLOW_UNFINISHED, unfinishedNote } from "../text/unfinished";
import { nominalPlace, weightNames, type Weights } from "./weights";

type Unit = "GeV" | "MeV";
export type Version = "hepmc2" | "hepmc3";

export const LISTINGS = { hepmc2: "HepMC::IO_GenEvent", hepmc3: "HepMC::Asciiv3" } as const;
export const PARTICLE_FIELDS = {
  hepmc2: { pdgId: 2, px: 3, status: 8 },
  hepmc3: { pdgId: 3, px: 4, status: 9 },
} as const;
export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ["GEV", "GeV"],
  ["MEV", "MeV"],
]);
export const PASSED_OVER = /^HepMC::(?:Version|IO_GenEvent-COMMENT)/;
const CLOSING_LINE = /^HepMC::(?:IO_GenEvent|Asciiv3)-END_EVENT_LISTING$/;
/** After a line's letter comes a blank, or at once a sign or digit, all of which are at most this. */
const DIGIT_NINE = 0x39;
/** The weight of an event that states none. */
const UNIT_WEIGHT = 1;

/** What the start of the file has shown. */
interface Listing {
  readonly name: string;
  readonly unit: Unit;
  readonly weights: Weights;
  /** Whether the file has its opening line. */
  readonly opened: boolean;
  readonly allowUnfinished: boolean;
}

interface RequestedWeight {
  readonly builders: readonly ColumnBuilder[];
  /** Among an event's weights. */
  readonly place: number;
  readonly isNominal: boolean;
}

/** What the two versions share: a letter starts each line, and an event runs from its E line to the next. */
abstract class HepMcParser implements LineParser {
  protected readonly fields: Fields;
  protected particlesDeclared = 0;
  protected particlesFound = 0;
  private readonly weights: readonly RequestedWeight[];
  private hasWeights = false;
  /** The last line of names that agreed with the first. */
  private checkedNames = "";
  private readonly eventNumbers: readonly ColumnBuilder[];
  private insideListing = false;
  /** In a file that lacks its start, the lines up to the first E are the rest of a lost event. */
  private beforeFirstEvent: boolean;
  /** The line of the open event's E, or 0. */
  private eventLine = 0;

  constructor(
    protected readonly out: Collector,
    private readonly listing: Listing,
  ) {
    this.fields = new Fields(out);
    this.beforeFirstEvent = !listing.opened;
    const { nominal, columns } = listing.weights;
    this.weights = [
      { builders: out.column("weight"), place: nominal, isNominal: true },
      ...columns.map(({ name }, place) => ({ builders: out.column(name), place, isNominal: false })),
    ].filter(({ builders }) => builders.length > 0);
    this.eventNumbers = out.column("event");
  }

  /** Reads a line of the current event. */
  protected abstract record(key: string, line: Line): void;
  /** What is wrong with the finished event, if anything. */
  protected abstract shortfall(): string | undefined;
  /** How many fields the P line that has just been split should have. */
  protected abstract particleFields(): number;

  line(line: Line): void {
    const at = line.skipBlanks();
    if (at === line.end || line.hasAt(at, "#")) return;
    // A line that breaks off is no bad row: `end` tells of it.
    if (!line.terminated && this.insideListing && this.isCut(line, at)) return;
    if (line.hasAt(at, "HepMC::")) return this.marker(line, line.text(at).trim());
    const key = at + 1 === line.end || line.bytes[at + 1] <= DIGIT_NINE ? String.fromCharCode(line.bytes[at]) : "";
    if (key === "E") this.beginEvent(line);
    else if (!this.eventLine && key === "W") this.checkNames(line);
    else if (!this.eventLine && !this.beforeFirstEvent && (key === "P" || key === "V")) {
      this.out.fail(line.number, `a ${key} line stands outside any event. The file is corrupt.`);
    }
    if (!this.eventLine || !this.out.wanted) return;
    if (key === "U") this.checkUnit(line);
    else if (key < "A" || key > "Z") this.out.spoil(line, `${shown(line.text(at))} is not a line of a HepMC event.`);
    else if (key === "P" && ++this.particlesFound > MAX_PARTICLES) this.out.spoil(line, TOO_MANY_PARTICLES);
    else this.record(key, line);
  }

  end(last: Line): void {
    if (!this.listing.opened) this.out.note(unfinishedNote(`${this.listing.name}-START_EVENT_LISTING`));
    if (this.insideListing) this.breakOff(last, "the file ends", "It is truncated or still being written.");
  }

  pause(): boolean {
    this.endEvent();
    return true;
  }

  /** The listing stops without its closing line. */
  private breakOff(line: Line, what: string, verdict: string): void {
    const closingLine = `${this.listing.name}-END_EVENT_LISTING`;
    if (!this.listing.allowUnfinished) {
      this.out.fail(line.number, `${what} without ${closingLine}. ${verdict} ${TO_ALLOW_UNFINISHED}`);
    }
    this.out.note(unfinishedNote(closingLine));
    if (this.eventLine && (this.particlesFound === 0 || this.shortfall())) this.out.abandon();
    else this.endEvent();
    this.eventLine = 0;
  }

  /** Of the lines that can be a file's last, only these two show that they are whole. */
  private isCut(line: Line, at: number): boolean {
    if (!line.hasAt(at, "P")) return !CLOSING_LINE.test(line.text(at).trim());
    this.fields.splitAfterLetter(line);
    return this.fields.count !== this.particleFields();
  }

  /** Files may be joined end to end, if each is whole. */
  private marker(line: Line, text: string): void {
    const { name } = this.listing;
    const starts = text === `${name}-START_EVENT_LISTING` || PASSED_OVER.test(text);
    if (CLOSING_LINE.test(text)) this.endEvent();
    else if (!starts) {
      this.out.fail(
        line.number,
        `${shown(text)} stands where ${name}-END_EVENT_LISTING should. The file is truncated or corrupt.`,
      );
    } else if (this.eventLine)
      this.breakOff(line, "a second file begins after the first has ended", "That one is truncated.");
    if (!text.endsWith("COMMENT")) this.insideListing = starts;
  }

  private beginEvent(line: Line): void {
    this.endEvent();
    this.insideListing = true;
    this.eventLine = line.number;
    this.hasWeights = this.beforeFirstEvent = false;
    this.particlesDeclared = this.particlesFound = 0;
    if (!this.out.wanted) return;
    this.fields.splitAfterLetter(line);
    this.fields.copyExactly(1, this.eventNumbers);
  }

  private endEvent(): void {
    if (!this.eventLine) return;
    const fault = this.shortfall();
    if (fault) this.out.spoil({ number: this.eventLine, terminated: true }, `the event declares ${fault}.`);
    if (this.out.wanted && !this.hasWeights) for (const { builders } of this.weights) put(builders, UNIT_WEIGHT);
    this.eventLine = 0;
    this.out.endEvent();
  }

  /** The event's weights are the fields from `first` on, of the line that has just been split. */
  protected readWeights(first: number): void {
    if (first >= this.fields.count || this.hasWeights) return;
    this.hasWeights = true;
    for (const { builders, place } of this.weights) this.fields.copy(first + place, builders);
  }

  /** Joined files may order their weights differently, and reading on would then take the wrong one. */
  protected checkNames(line: Line): void {
    if (this.weights.length === 0 || this.beforeFirstEvent) return;
    const text = line.text(line.skipBlanks());
    if (text === this.checkedNames) return;
    const [names, expected] = [weightNames(text), this.listing.weights.names];
    const moved = ({ place, isNominal }: RequestedWeight): boolean =>
      isNominal ? nominalPlace(names) !== place : names[place] !== expected[place];
    if (this.weights.some(moved)) {
      this.out.fail(line.number, "the weights are not named as at the file's start. Read the joined files apart.");
    }
    this.checkedNames = text;
  }

  private checkUnit(line: Line): void {
    this.fields.splitAfterLetter(line);
    const stated = this.fields.text(1);
    if (UNITS.get(stated.toUpperCase()) === this.listing.unit) return;
    this.out.spoil(
      line,
      `the event's unit is ${shown(stated)}, but the file is read in ${this.listing.unit}. Keep one unit, GEV or MEV, to a file.`,
    );
  }

  protected particleShortfall(): string | undefined {
    const { particlesDeclared: declared, particlesFound: found } = this;
    return declared === found ? undefined : `${declared} particles, but has ${found}`;
  }
}

/**
 * E number mpi scale αs α process signalVertex vertices beam1 beam2 nRandom [states] nWeights [weights]
 * N nWeights ["name"]
 * V barcode id x y z t orphansIn particlesOut nWeights [weights]
 * P barcode pdgId px py pz energy mass status θ φ endVertex nFlows [index code]
 */
export class HepMc2Parser extends HepMcParser {
  private readonly particles = new Particles(this.out, PARTICLE_FIELDS.hepmc2);
  private verticesDeclared = 0;
  private verticesFound = 0;

  protected record(key: string, line: Line): void {
    const { fields } = this;
    if (key === "E") {
      this.verticesDeclared = fields.size(8, "the number of vertices");
      this.verticesFound = 0;
      const weightsAt = 12 + fields.size(11, "the number of random states");
      const weights = fields.size(weightsAt, "the number of weights");
      if (fields.expect("this E line", weightsAt + 1 + weights)) this.readWeights(weightsAt + 1);
    } else if (key === "N") {
      this.checkNames(line);
    } else if (key === "V") {
      fields.splitAfterLetter(line);
      this.verticesFound++;
      this.particlesDeclared += fields.size(7, "the number of incoming particles");
      this.particlesDeclared += fields.size(8, "the number of outgoing particles");
    } else if (key === "P") {
      fields.splitAfterLetter(line);
      if (fields.expect("this P line", this.particleFields())) this.particles.addIfFinal(fields);
    }
  }

  protected particleFields(): number {
    const bare = 13;
    return this.fields.count < bare ? bare : bare + 2 * this.fields.size(bare - 1, "the number of colour flows");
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
export class HepMc3Parser extends HepMcParser {
  private readonly particles = new Particles(this.out, PARTICLE_FIELDS.hepmc3);

  protected record(key: string, line: Line): void {
    const { fields } = this;
    if (key === "E") {
      this.particlesDeclared = fields.size(3, "the number of particles");
      if (this.particlesDeclared > MAX_PARTICLES) this.out.spoil(line, TOO_MANY_PARTICLES);
    } else if (key === "W") {
      fields.splitAfterLetter(line);
      this.readWeights(1);
    } else if (key === "P") {
      fields.splitAfterLetter(line);
      if (fields.expect("a P line", this.particleFields())) this.particles.addIfFinal(fields);
    }
  }

  protected particleFields(): number {
    return 10;
  }

  protected shortfall(): string | undefined {
    return this.particleShortfall();
  }
}
