// CMS's rule for the jets that stand for the b quarks. With two or more tags, the tagged jets. With one, that jet and
// the three leading untagged ones, and a pair must hold the tagged one. With none, the three leading jets.
import type { KernelTask } from "@stransverse/simd";
import { ColumnChecks, checkKeys } from "../checks";
import { FOUR_VECTOR, type FourVectorLists } from "../columns";
import {
  type Input,
  type Relative,
  type RelativeOptions,
  columnReader,
  keysOf,
  outputOf,
  readRelative,
} from "./relative";

export interface JetColumns {
  /** The tagged jets, in any order. */
  readonly bjets: FourVectorLists;
  /** The other jets, in any order. Tagged ones may be among them, and are known by their px and py. */
  readonly jets: FourVectorLists;
}

const LEADING = 3;
/** The lepton's columns come before the jets'. */
const FIRST_JET_INPUT = FOUR_VECTOR.length;

/** Puts the places of the leading jets of an event into `leading`, without the one tagged jet, and counts them. */
function findLeading({ jets, bjets }: JetColumns, event: number, leading: Uint32Array, pt2s: Float64Array): number {
  const tag = bjets.offsets[event];
  let seeksTag = tag < bjets.offsets[event + 1];
  let count = 0;
  for (let jet = jets.offsets[event]; jet < jets.offsets[event + 1]; jet++) {
    const px = jets.px[jet];
    const py = jets.py[jet];
    if (seeksTag && px === bjets.px[tag] && py === bjets.py[tag]) {
      seeksTag = false;
      continue;
    }
    // A NaN leads, so that it spoils the result and is not passed over.
    const pt2 = Number.isNaN(px + py) ? Infinity : px * px + py * py;
    let place = count;
    for (; place > 0 && pt2 > pt2s[place - 1]; place--) {
      leading[place] = leading[place - 1];
      pt2s[place] = pt2s[place - 1];
    }
    leading[place] = jet;
    pt2s[place] = pt2;
    count = Math.min(count + 1, LEADING);
  }
  return count;
}

/** Collects trials of all events in the kernel's columns, and keeps each event's least result. */
class Trials {
  private readonly events: Uint32Array;
  private count = 0;
  /** The last event that has a result. */
  private latest = -1;

  /** `shared` are the inputs that all trials of an event have in common, by their place among the task's. */
  constructor(
    private readonly task: KernelTask,
    private readonly shared: readonly (readonly [place: number, input: Input])[],
    private readonly out: Float64Array,
  ) {
    this.events = new Uint32Array(task.outputs[0].length);
    out.fill(NaN);
  }

  /** Sets the next trial's first or second jet. */
  setJet(which: 0 | 1, from: FourVectorLists, jet: number): void {
    const { inputs } = this.task;
    const place = FIRST_JET_INPUT + which * FOUR_VECTOR.length;
    inputs[place][this.count] = from.mass[jet];
    inputs[place + 1][this.count] = from.px[jet];
    inputs[place + 2][this.count] = from.py[jet];
    inputs[place + 3][this.count] = from.pz[jet];
  }

  add(event: number): void {
    this.events[this.count++] = event;
    if (this.count === this.events.length) this.settle();
  }

  settle(): void {
    const { task, events, count, out } = this;
    for (const [place, input] of this.shared) {
      const column = task.inputs[place];
      if (typeof input === "number") column.fill(input, 0, count);
      else for (let i = 0; i < count; i++) column[i] = input[events[i]];
    }
    task.run(count);
    const [results] = task.outputs;
    for (let i = 0; i < count; i++) {
      out[events[i]] = events[i] === this.latest ? Math.min(out[events[i]], results[i]) : results[i];
      this.latest = events[i];
    }
    this.count = 0;
  }
}

/** The least value of a relative whose particles are a lepton and one or two jets. */
export function leastOverJets(relative: Relative, columns: JetColumns, options: RelativeOptions): Float64Array {
  const withoutJets = { ...relative, particles: ["lepton"] };
  checkKeys("columns", columns, [...keysOf(withoutJets), "bjets", "jets"]);
  const checks = new ColumnChecks();
  const jetInputs = (relative.particles.length - 1) * FOUR_VECTOR.length;
  const shared = readRelative(withoutJets, columns, columnReader(checks)).map(
    (input, k) => [k < FIRST_JET_INPUT ? k : k + jetInputs, input] as const,
  );
  checks.lists("bjets", columns.bjets);
  checks.lists("jets", columns.jets);
  const out = outputOf(checks, options);

  const trials = new Trials(relative.task(), shared, out);
  const { bjets, jets } = columns;
  const takesPairs = relative.particles.length === 3;
  const [leading, pt2s] = [new Uint32Array(LEADING + 1), new Float64Array(LEADING + 1)];
  for (let event = 0; event < out.length; event++) {
    const first = bjets.offsets[event];
    const tags = bjets.offsets[event + 1] - first;
    const candidates = tags + (tags < 2 ? findLeading(columns, event, leading, pt2s) : 0);
    for (let i = 0; i < candidates; i++) {
      for (let j = 0; j < (takesPairs ? candidates : 1); j++) {
        if (takesPairs && (i === j || (tags === 1 && i > 0 && j > 0))) continue;
        trials.setJet(0, i < tags ? bjets : jets, i < tags ? first + i : leading[i - tags]);
        if (takesPairs) trials.setJet(1, j < tags ? bjets : jets, j < tags ? first + j : leading[j - tags]);
        trials.add(event);
      }
    }
  }
  trials.settle();
  return out;
}
