import type { Formula } from "../../columns/formula";
import type { Chunk } from "../../columns/rows";
import type { Selected } from "./selection";

/** A value for every event that was read, except the bad ones. */
export interface CutFlowEvents {
  /** How many of the computation's `steps` it passed. */
  readonly passed: Float64Array;
  readonly weights?: Float64Array;
  /** As in a result batch. */
  readonly groups?: Float64Array;
}

/** Gathers the cut flow of one result batch. */
export class CutFlowRecorder {
  private readonly events: CutFlowEvents;
  private length = 0;

  constructor(
    capacity: number,
    private readonly weight?: Formula,
    private readonly group?: Formula,
  ) {
    const column = (): Float64Array => new Float64Array(capacity);
    this.events = { passed: column(), weights: weight && column(), groups: group && column() };
  }

  add(chunk: Chunk, { steps, bad }: Selected): void {
    const [passed, isGood] = [chunk.events.column().fill(0), chunk.events.column().fill(1)];
    for (const { index } of steps) for (let i = 0; i < index.length; i++) passed[index[i]]++;
    for (const row of bad) isGood[row] = 0;
    const good = chunk.events.where(isGood);
    this.events.passed.set(good.take(passed), this.length);
    if (this.weight) this.events.weights?.set(this.weight(good), this.length);
    if (this.group) this.events.groups?.set(this.group(good), this.length);
    this.length += good.count;
  }

  finish(): CutFlowEvents {
    const { passed, weights, groups } = this.events;
    const { length } = this;
    return {
      passed: passed.subarray(0, length),
      weights: weights?.subarray(0, length),
      groups: groups?.subarray(0, length),
    };
  }
}
