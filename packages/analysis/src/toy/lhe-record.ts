import { energy, sumFourVectors } from "@stransverse/lorentz";
import { NUMBER_WIDTH, NumberWriter, asciiBytes } from "./fixed-width";
import { type ToyParticle, plainEnergy } from "./kinematics";
import { PDG, type ToyEvent } from "./processes";

const ID_WIDTH = 7;
const NUMBER = " 0.0000000000e+00";
/** The status, the mothers and no colour flow. */
const INCOMING = " -1 0 0 0 0 ";
const OUTGOING = "  1 1 2 0 0 ";
/** px, py, pz, E and the mass; then no lifetime and an unknown spin (9). */
const LINE_END = `${new Array(5).fill(NUMBER).join(" ")} 0 9\n`;
const LINE_LENGTH = ID_WIDTH + OUTGOING.length + LINE_END.length;
/** The couplings are not given. */
const COUPLINGS = " -1 -1\n";
/** Times E²/M, this bounds how far the plain sums for an event's mass and energy are from `sumFourVectors`. */
const PLAIN_SUM_ERROR = 2 ** -47;

/** Where the numbers start in a particle's line. */
const enum Field {
  Px = 19,
  Py = 37,
  Pz = 55,
  Energy = 73,
  Mass = 91,
}

/** Writes the records of events that all have as many particles as the example, and so have one length. */
export class RecordWriter {
  /** A record without its numbers. */
  readonly blank: Uint8Array;
  private readonly scaleStart: number;
  private readonly firstLine: number;
  private readonly numbers: NumberWriter;
  private readonly total = { px: NaN, py: NaN, pz: NaN, energy: NaN };

  constructor(example: ToyEvent) {
    const count = outgoing(example).length;
    // The count, process and weight, which the scale follows.
    const opening = `<event>\n${count + 2} 1 1 `;
    const gluon = `${String(PDG.gluon).padStart(ID_WIDTH)}${INCOMING}${LINE_END}`;
    const particle = `${" ".repeat(ID_WIDTH)}${OUTGOING}${LINE_END}`;
    this.blank = asciiBytes(`${opening}${NUMBER}${COUPLINGS}${gluon.repeat(2)}${particle.repeat(count)}</event>\n`);
    this.numbers = new NumberWriter(5 * count);
    this.scaleStart = opening.length;
    this.firstLine = opening.length + NUMBER_WIDTH + COUPLINGS.length;
  }

  /** Fills in the copy of `blank` that begins at `start`. */
  fill(view: DataView, start: number, event: ToyEvent): void {
    const { total } = this;
    total.px = total.py = total.pz = total.energy = 0;
    let at = this.firstLine + 2 * LINE_LENGTH;
    at = this.addOutgoing(view, start, at, event.leptons);
    at = this.addOutgoing(view, start, at, event.bjets);
    at = this.addOutgoing(view, start, at, event.jets);
    this.addOutgoing(view, start, at, event.invisibles);
    this.numbers.write(view, start, 0);

    // The careful sum takes longer than all the rest, so it is made only where a digit could depend on it.
    const mass = Math.sqrt(total.energy ** 2 - total.px ** 2 - total.py ** 2 - total.pz ** 2);
    if (mass > 0 && this.fillIncoming(view, start, mass, (PLAIN_SUM_ERROR * total.energy ** 2) / mass)) return;
    const sum = sumFourVectors(outgoing(event));
    total.energy = energy(sum);
    this.fillIncoming(view, start, sum.mass, 0);
  }

  /** Adds the particles to `numbers` and `total`. Their lines begin at `at` in the record; gives the next one's place. */
  private addOutgoing(view: DataView, start: number, at: number, particles: readonly ToyParticle[]): number {
    const { numbers, total } = this;
    for (let i = 0; i < particles.length; i++, at += LINE_LENGTH) {
      const { id, px, py, pz, mass } = particles[i];
      const energy = plainEnergy(particles[i]);
      numbers.add(at + Field.Px, px);
      numbers.add(at + Field.Py, py);
      numbers.add(at + Field.Pz, pz);
      numbers.add(at + Field.Energy, energy);
      if (mass !== 0) numbers.add(at + Field.Mass, mass);
      writeId(view, start + at + ID_WIDTH, id);
      total.px += px;
      total.py += py;
      total.pz += pz;
      total.energy += energy;
    }
    return at;
  }

  /** The scale, and the pz and energy of two gluons that bring `total`. Gives whether `error` can change no digit. */
  private fillIncoming(view: DataView, start: number, mass: number, error: number): boolean {
    const { total, numbers } = this;
    numbers.add(this.scaleStart, mass);
    for (let line = 0; line < 2; line++) {
      const at = this.firstLine + line * LINE_LENGTH;
      const pz = (total.pz + (line === 0 ? total.energy : -total.energy)) / 2;
      numbers.add(at + Field.Pz, pz);
      numbers.add(at + Field.Energy, Math.abs(pz));
    }
    return numbers.write(view, start, error);
  }
}

function outgoing({ leptons, bjets, jets, invisibles }: ToyEvent): ToyParticle[] {
  return [...leptons, ...bjets, ...jets, ...invisibles];
}

/** Writes backwards from `end`. */
function writeId(view: DataView, end: number, id: number): void {
  let at = end;
  for (let rest = Math.abs(id); rest > 0; rest = (rest / 10) | 0) view.setUint8(--at, "0".charCodeAt(0) + (rest % 10));
  if (id < 0) view.setUint8(at - 1, "-".charCodeAt(0));
}
