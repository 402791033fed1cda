import type { Formula } from "../../columns/formula";
import { allFinite } from "../../columns/ranges";
import type { Chunk, Rows } from "../../columns/rows";
import { chained, parseExpression } from "../../expression/parse";
import { option } from "../../wording";
import type { Need } from "../3-sides/sides";
import type { Compiled, Variables } from "../4-variables/variables";
import type { Job } from "../job";

/** An event in which this value is not finite is a bad one. */
export interface Validity {
  readonly values: Formula;
  cause(events: Rows, position: number): string;
}

/** What became of a chunk's events. */
export interface Selected {
  /** Those that have all the objects. */
  readonly complete: Rows;
  /** Those that give a result. */
  readonly kept: Rows;
  /** How many fell short of each need, counting an event for the first that it fails. */
  readonly lacking: readonly number[];
  /** Those that are left after each step of the cut flow. */
  readonly steps: readonly Rows[];
  /** The rows of the chunk that were bad. */
  readonly bad: readonly number[];
}

/** Which events give a result. */
export class Selection {
  readonly needs: readonly Need[];
  /** The steps of the cut flow. */
  readonly labels: readonly string[];
  private readonly conditions: readonly (readonly Compiled[])[];
  private readonly ofResults: readonly Validity[];

  /** `ofEveryEvent` is checked before any cut, and `ofResults` as late as it can be. */
  constructor(
    private readonly job: Job,
    variables: Variables,
    private readonly validities: {
      readonly ofEveryEvent: readonly Validity[];
      readonly ofResults: readonly Validity[];
    },
  ) {
    const { where = [], whereSteps = [] } = job.options;
    const texts = [where, whereSteps].flat();
    // Conditions that need no result run first: they save work, and can exclude an event that would be a bad one.
    this.conditions = texts.map((text) =>
      chained(parseExpression(text, option("where")), "&&")
        .map((node) => variables.compile(node, option("where")))
        .sort((a, b) => +a.usesResults - +b.usesResults),
    );
    this.needs = variables.needs;
    this.labels = [variables.what ?? [], texts].flat();
    this.ofResults = [...variables.validities, ...validities.ofResults];
  }

  select(chunk: Chunk, onBad: (error: Error) => void): Selected {
    const bad: number[] = [];
    const report = (row: number, cause: string): void => {
      bad.push(row);
      onBad(new Error(`${this.job.file.name}, entry ${chunk.entries[row]}: ${cause}.`));
    };
    let events = valid(chunk.events, this.validities.ofEveryEvent, report);
    const lacking = this.needs.map(({ isMet }) => {
      const before = events.count;
      events = events.where(isMet(events));
      return before - events.count;
    });
    const complete = events;
    const steps = this.needs.length > 0 ? [complete] : [];
    let unchecked = this.ofResults;
    for (const step of this.conditions) {
      for (const { values, usesResults } of step) {
        if (usesResults) [events, unchecked] = [valid(events, unchecked, report), []];
        events = events.where(values(events));
      }
      steps.push(events);
    }
    return { complete, kept: valid(events, unchecked, report), lacking, steps, bad };
  }
}

function valid(events: Rows, validities: readonly Validity[], report: (row: number, cause: string) => void): Rows {
  const failed = validities.filter(({ values }) => !allFinite(values(events)));
  if (failed.length === 0) return events;
  const isValid = events.column();
  for (let i = 0; i < events.count; i++) {
    const fault = failed.find(({ values }) => !Number.isFinite(values(events)[i]));
    isValid[i] = +!fault;
    if (fault) report(events.index[i], fault.cause(events, i));
  }
  return events.where(isValid);
}
