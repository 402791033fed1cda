import { energy, sumFourVectors } from "@stransverse/lorentz";
import { NUMBER_WIDTH, NumberWriter, asciiBytes } from "./fixed-width";
import type { ToyParticle } from "./kinematics";
import { PDG, type ToyEvent } from "./processes";

const ID_WIDTH = 7;
const NUMBER = " 0.0000000000e+00";
/** The status, the mothers and no colour flow. */
const INCOMING = " -1 0 0 0 0 ";
const OUTGOING = "  1 1 2 0 0 ";
/** px, py, pz, E and the mass; then no lifetime and an unknown spin (9). */
const LINE_END = `${new Array(5).fill(NUMBER).join(" ")} 0 9\n`;
const NUMBERS_START = ID_WIDTH + OUTGOING.length;
const LINE_LENGTH = NUMBERS_START + LINE_END.length;
/** The couplings are not given. */
const COUPLINGS = " -1 -1\n";
/** Times E²/M, this bounds how far the plain sums for an event's mass and energy are from `sumFourVectors`. */
const PLAIN_SUM_ERROR = 2 ** -47;

/** Writes the records of events that all have as many particles as the example, and so have one length. */
export class RecordWriter {
  /** A record without its numbers. */
  readonly blank: Uint8Array;
  private readonly scaleStart: number;
  private readonly firstLine: number;
  private readonly numbers = new NumberWriter();
  private readonly values = new Float64Array(5);
  private readonly total = { px: NaN, py: NaN, pz: NaN, energy: NaN };

  constructor(example: ToyEvent) {
    const count = outgoing(example).length;
    // The count, process and weight, which the scale follows.
    const opening = `<event>\n${count + 2} 1 1 `;
    const gluon = `${String(PDG.gluon).padStart(ID_WIDTH)}${INCOMING}${LINE_END}`;
    const particle = `${" ".repeat(ID_WIDTH)}${OUTGOING}${LINE_END}`;
    this.blank = asciiBytes(`${opening}${NUMBER}${COUPLINGS}${gluon.repeat(2)}${particle.repeat(count)}</event>\n`);
    this.scaleStart = opening.length;
    this.firstLine = opening.length + NUMBER_WIDTH + COUPLINGS.length;
  }

  /** Fills in the copy of `blank` that begins at `start`. */
  fill(view: DataView, start: number, event: ToyEvent): void {
    const { total } = this;
    total.px = total.py = total.pz = total.energy = 0;
    let at = start + this.firstLine + 2 * LINE_LENGTH;
    at = this.fillOutgoing(view, at, event.leptons);
    at = this.fillOutgoing(view, at, event.bjets);
    at = this.fillOutgoing(view, at, event.jets);
    this.fillOutgoing(view, at, event.invisibles);

    // The careful sum takes longer than all the rest, so it is made only where a digit could depend on it.
    const mass = Math.sqrt(total.energy ** 2 - total.px ** 2 - total.py ** 2 - total.pz ** 2);
    if (mass > 0 && this.fillIncoming(view, start, mass, (PLAIN_SUM_ERROR * total.energy ** 2) / mass)) return;
    const sum = sumFourVectors(outgoing(event));
    total.energy = energy(sum);
    this.fillIncoming(view, start, sum.mass, 0);
  }

  /** Adds the particles to `total`, and gives the start of the line after theirs. */
  private fillOutgoing(view: DataView, start: number, particles: readonly ToyParticle[]): number {
    const { values, total } = this;
    for (let i = 0; i < particles.length; i++) {
      const particle = particles[i];
      const at = start + i * LINE_LENGTH;
      total.px += values[0] = particle.px;
      total.py += values[1] = particle.py;
      total.pz += values[2] = particle.pz;
      total.energy += values[3] = energy(particle);
      values[4] = particle.mass;
      writeId(view, at + ID_WIDTH, particle.id);
      this.numbers.write(view, at + NUMBERS_START, values, particle.mass === 0 ? 4 : 5, 0);
    }
    return start + particles.length * LINE_LENGTH;
  }

  /** The scale, and the pz and energy of two gluons that bring `total`. Gives whether `error` can change no digit. */
  private fillIncoming(view: DataView, start: number, mass: number, error: number): boolean {
    const { values, total, numbers } = this;
    values[0] = mass;
    let certain = numbers.write(view, start + this.scaleStart, values, 1, error);
    for (let line = 0; line < 2; line++) {
      values[0] = (total.pz + (line === 0 ? total.energy : -total.energy)) / 2;
      values[1] = Math.abs(values[0]);
      const pzStart = start + this.firstLine + line * LINE_LENGTH + NUMBERS_START + 2 * (NUMBER_WIDTH + 1);
      certain = numbers.write(view, pzStart, values, 2, error) && certain;
    }
    return certain;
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
