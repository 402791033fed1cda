import type { TransverseMomentum, Vector } from "@stransverse/lorentz";
import { mt2Batch } from "@stransverse/mt2";

/** Enough to spread the cost of a batch call, yet few enough that MTGen's bound tightens as its search goes on. */
const QUEUE_LENGTH = 512;

/** One way to divide an event into two sides. */
export interface Candidate {
  readonly vis1: Vector;
  readonly vis2: Vector;
  readonly miss: TransverseMomentum;
  readonly mInvis1: number;
  readonly mInvis2: number;
}

/** The candidate that was taken, with its MT2. */
export interface Choice extends Candidate {
  readonly mt2: number;
}

export interface SidesOptions {
  readonly mInvis1?: number;
  /** The default is `mInvis1`, where that is given. */
  readonly mInvis2?: number;
  /** Drop the masses of the two visible sides before computing MT2. */
  readonly massless?: boolean;
}

/** Joins two visible sides to the event's missing momentum and masses. */
export function candidate(
  vis1: Vector,
  vis2: Vector,
  event: SidesOptions & { readonly miss: TransverseMomentum },
  defaultMasses: readonly [number, number] = [0, 0],
): Candidate {
  return {
    vis1: event.massless ? { ...vis1, mass: 0 } : vis1,
    vis2: event.massless ? { ...vis2, mass: 0 } : vis2,
    miss: event.miss,
    mInvis1: event.mInvis1 ?? defaultMasses[0],
    mInvis2: event.mInvis2 ?? event.mInvis1 ?? defaultMasses[1],
  };
}

/** Keeps each event's candidate of least MT2, computing the candidates of all events in shared batches. */
export class LeastMt2 {
  /** Among the candidates computed so far. The first wins a tie, and NaN is never replaced. */
  readonly choices: (Choice | null)[];
  private readonly owners: number[] = [];
  private readonly queue: Candidate[] = [];
  private readonly columns = Array.from({ length: 10 }, () => new Float64Array(QUEUE_LENGTH));

  constructor(eventCount: number) {
    this.choices = new Array<Choice | null>(eventCount).fill(null);
  }

  offer(event: number, offered: Candidate): void {
    this.owners.push(event);
    if (this.queue.push(offered) === QUEUE_LENGTH) this.settle();
  }

  /** Computes the candidates still waiting. */
  settle(): (Choice | null)[] {
    this.computeQueue().forEach((mt2, i) => {
      const best = this.choices[this.owners[i]];
      if (best && mt2 >= best.mt2) return;
      if (best && Number.isNaN(best.mt2)) return;
      const { vis1, vis2, miss, mInvis1, mInvis2 } = this.queue[i];
      this.choices[this.owners[i]] = { vis1, vis2, miss, mInvis1, mInvis2, mt2 };
    });
    this.queue.length = this.owners.length = 0;
    return this.choices;
  }

  private computeQueue(): Float64Array {
    const [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2] = this.columns.map((column) =>
      column.subarray(0, this.queue.length),
    );
    this.queue.forEach((queued, i) => {
      ({ mass: mVis1[i], px: px1[i], py: py1[i] } = queued.vis1);
      ({ mass: mVis2[i], px: px2[i], py: py2[i] } = queued.vis2);
      ({ px: pxMiss[i], py: pyMiss[i] } = queued.miss);
      ({ mInvis1: mInvis1[i], mInvis2: mInvis2[i] } = queued);
    });
    return mt2Batch({ mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 });
  }
}
