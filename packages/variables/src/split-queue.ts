import type { Vector } from "@stransverse/lorentz";
import { mt2Batch } from "@stransverse/mt2";
import type { ChoiceColumns } from "./choice";
import { workingColumn, workingColumns } from "./columns";
import { INPUT_NAMES } from "./inputs";
import { displaces } from "./least";

/** Enough to spread the cost of a batch call, yet few enough that MTGen's bound tightens as its search goes on. */
const QUEUE_LENGTH = 512;
/** In place of an event's MT2 until its first split is computed. */
const UNSEARCHED = -1;

const inputSpace = workingColumns(INPUT_NAMES);
const resultSpace = workingColumn<Float64Array>(Float64Array);
const eventSpace = workingColumn<Uint32Array>(Uint32Array);
const splitSpace = workingColumn<Uint32Array>(Uint32Array);

/** Keeps each event's split of least MT2 in `out`, computing the splits of all events in shared batches. */
export class SplitQueue {
  private readonly inputs = inputSpace(QUEUE_LENGTH);
  private readonly events = eventSpace(QUEUE_LENGTH);
  private readonly splits = splitSpace(QUEUE_LENGTH);
  private length = 0;

  /** `out` holds the missing momentum and the invisible masses already. `winners` receives each event's split. */
  constructor(
    private readonly out: ChoiceColumns,
    private readonly winners?: Uint32Array,
  ) {
    out.mt2.fill(UNSEARCHED);
  }

  offer(event: number, split: number, vis1: Vector, vis2: Vector): void {
    const { inputs } = this;
    const known = this.out.inputs;
    const i = this.length++;
    this.events[i] = event;
    this.splits[i] = split;
    inputs.mVis1[i] = vis1.mass;
    inputs.px1[i] = vis1.px;
    inputs.py1[i] = vis1.py;
    inputs.mVis2[i] = vis2.mass;
    inputs.px2[i] = vis2.px;
    inputs.py2[i] = vis2.py;
    inputs.pxMiss[i] = known.pxMiss[event];
    inputs.pyMiss[i] = known.pyMiss[event];
    inputs.mInvis1[i] = known.mInvis1[event];
    inputs.mInvis2[i] = known.mInvis2[event];
    if (this.length === QUEUE_LENGTH) this.settle();
  }

  /** Computes the splits still waiting. */
  settle(): void {
    const { inputs, events, splits, winners, length } = this;
    const { mt2, inputs: best } = this.out;
    const results = mt2Batch(length < QUEUE_LENGTH ? inputSpace(length) : inputs, { out: resultSpace(length) });
    for (let i = 0; i < length; i++) {
      const event = events[i];
      if (mt2[event] !== UNSEARCHED && !displaces(results[i], mt2[event])) continue;
      mt2[event] = results[i];
      best.mVis1[event] = inputs.mVis1[i];
      best.px1[event] = inputs.px1[i];
      best.py1[event] = inputs.py1[i];
      best.mVis2[event] = inputs.mVis2[i];
      best.px2[event] = inputs.px2[i];
      best.py2[event] = inputs.py2[i];
      if (winners) winners[event] = splits[i];
    }
    this.length = 0;
  }
}
