import { type HistogramBin, addBins } from "./bin";
import { type CutStep, type Generated, addGenerated } from "./facts";
import type { Histogram } from "./histogram";
import { checkOneSample, scaleBin } from "./normalise";
import { addEvents } from "./sums";

/** What a file says of the sample that it comes from. */
export interface FileStatement {
  /** In pb. */
  readonly crossSection?: number;
  /** The events before the file was skimmed. By default, those that are counted. */
  readonly generated?: HistogramBin;
}

export interface CutFlowRow {
  readonly step: string;
  readonly events: number;
  /** The sum of weights, and the root of the sum of their squares. */
  readonly yield: number;
  readonly uncertainty: number;
  /** The yield over that of the row before, and over that of the first row. NaN where that is 0. */
  readonly efficiency: number;
  readonly cumulativeEfficiency: number;
}

/** A value for every event, whether it passes or not. */
interface Events {
  /** How many of the steps it passed. */
  readonly passed: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
  readonly groups?: ArrayLike<number>;
}

const EMPTY = addBins([]);

/** The events that passed at least 0 steps, at least 1, and so on. */
function survivors(count: number, { passed, weights, groups }: Events): HistogramBin[] {
  const [last, none] = [Uint32Array.from(passed), new Array<HistogramBin>(count).fill(EMPTY)];
  // A group's square is not the sum of those of its parts, so each step needs a pass of its own.
  if (groups) {
    return none.map(
      (_, step) =>
        addEvents(
          [EMPTY, EMPTY],
          last.map((k) => Number(k >= step)),
          weights,
          groups,
        )[1],
    );
  }
  return addEvents(none, last, weights).map((_, step, stopped) => addBins(stopped.slice(step)));
}

/** Counts the files of one sample, one after another, for a histogram's `cutFlow` and `generated`. */
export class YieldCounter {
  private steps: CutStep[] = [];
  private readonly files: { readonly statement: FileStatement; read: HistogramBin }[] = [];

  /** `steps` names the steps of the selection, in order. */
  startFile(steps: readonly string[], statement: FileStatement = {}): void {
    const [first, next] = [this.files[0]?.statement.crossSection, statement.crossSection];
    if (first && next) checkOneSample(first, next);
    if (this.files.length === 0) this.steps = ["All events", ...steps].map((name) => ({ name, ...EMPTY }));
    if (steps.length + 1 !== this.steps.length) {
      const [earlier, own] = [this.steps.slice(1).map(({ name }) => name), steps].map((names) => names.join("; "));
      throw new RangeError(
        `The files have different selections (${earlier}, against ${own}), and so no common cut flow.`,
      );
    }
    this.files.push({ statement, read: EMPTY });
  }

  /** Events of the file that was started last. */
  add(events: Events): void {
    const bins = survivors(this.steps.length, events);
    this.steps = this.steps.map((step, i) => ({ name: step.name, ...addBins([step, bins[i]]) }));
    const file = this.files[this.files.length - 1];
    file.read = addBins([file.read, bins[0]]);
  }

  get cutFlow(): readonly CutStep[] {
    return this.steps;
  }

  get generated(): readonly Generated[] {
    return addGenerated(
      this.files.map(({ statement: { crossSection, generated }, read }) => ({ crossSection, ...(generated ?? read) })),
    );
  }
}

/** The histogram's cut flow as a table. That of a skimmed sample starts with the events before the skim. */
export function cutFlowRows({ cutFlow = [], generated = [], normalisation = {} }: Histogram): CutFlowRow[] {
  const before = addBins(generated);
  const isSkimmed = before.entries > cutFlow[0]?.entries;
  const steps = isSkimmed ? [{ name: "Before the skim", ...scaleBin(before, normalisation) }, ...cutFlow] : cutFlow;
  return steps.map(({ name, entries, sumW, sumW2 }, i) => {
    const shareOf = (whole: HistogramBin): number => (whole.sumW === 0 ? NaN : sumW / whole.sumW);
    return {
      step: name,
      events: entries,
      yield: sumW,
      uncertainty: Math.sqrt(sumW2),
      efficiency: shareOf(steps[Math.max(i - 1, 0)]),
      cumulativeEfficiency: shareOf(steps[0]),
    };
  });
}
