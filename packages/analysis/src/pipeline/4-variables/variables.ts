import { type Formula, shared } from "../../columns/formula";
import { compile } from "../../expression/compile";
import type { Node } from "../../expression/parse";
import type { ComputeOptions } from "../../options/options";
import { listed, option } from "../../wording";
import type { PhysicsObject } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { EventScope, nameOrExpression } from "../2-objects/event-scope";
import { missingMomentum } from "../2-objects/missing";
import type { Need } from "../3-sides/sides";
import type { Validity } from "../5-selection/selection";
import type { Job } from "../job";
import { Demands } from "./demands";
import { EVENT_EXTRAS, EXTRAS } from "./extras";
import type { EventExtra, Extra } from "./extras/extra";
import { type Mt2Variable, planMt2 } from "./mt2";
import type { ResultColumn } from "./result-column";

export interface Compiled {
  readonly values: Formula;
  /** Whether it needs MT2 or an extra, and so should run after the conditions that do not. */
  readonly usesResults: boolean;
}

/** Columns that a table has beside the variables. The command adds `file` when there are several. */
export const RESERVED_NAMES: readonly string[] = ["file", "entry", "weight"];
const OBJECT_NAMES = ["vis1", "vis2", "miss"];

function withoutMass(name: string): string {
  return name.toLowerCase().replace(/_chi[\dpe+-]+$/, "");
}

function extraOf(column: string): Extra | undefined {
  return EXTRAS.find(({ name, columns = [name] }) => columns.some((own) => own.toLowerCase() === withoutMass(column)));
}

/** Whether a job that computes MT2 could know this name. */
export function isResultName(name: string): boolean {
  return withoutMass(name) === "mt2" || extraOf(name) !== undefined || OBJECT_NAMES.includes(name.split(".")[0]);
}

/** The extras that need no sides, as far as the options or an expression name them and mean no column of the file. */
export function eventExtrasIn({ options, columns }: Job, expression = ""): string[] {
  const { extra = [], where, whereSteps, define }: ComputeOptions = options;
  const words = [expression, where, whereSteps, define].join().toLowerCase().split(/\W+/);
  const isAsked = (name: string): boolean => extra.some((asked) => asked === name);
  const names = EVENT_EXTRAS.map(({ name }) => name);
  return names.filter((name) => isAsked(name) || (words.includes(name) && !columns.find(name)));
}

/** What is computed for each event: MT2, the extras, and the user's own definitions. */
export class Variables {
  readonly mt2?: Mt2Variable;
  /** Those that were asked for, in the table's order. */
  readonly columns: ResultColumn[];
  /** The definitions that the file alone gives. */
  private readonly ofFile = new Set<ResultColumn>();

  readonly demands: Demands;

  /** Without MT2, `eventExtras` are the results. */
  constructor(
    private readonly objects: EventObjects,
    computesMt2: boolean,
    private readonly eventExtras: readonly string[] = [],
  ) {
    const { extra = [], define = [] } = objects.job.options;
    const miss = shared(missingMomentum);
    this.demands = new Demands(objects, () => miss(objects), computesMt2);
    this.mt2 = computesMt2 ? planMt2(this.demands) : undefined;
    const names = [...new Set([...extra, ...eventExtras])];
    const wanted = computesMt2 ? names : names.filter((name) => eventExtras.includes(name));
    this.columns = [...(this.mt2?.columns ?? []), ...wanted.flatMap((name) => this.extra(name))];
    for (const text of define) this.define(text);
  }

  /** What an event must have. Like `what` and `validities`, it is complete once all expressions are compiled. */
  get needs(): readonly Need[] {
    if (this.mt2) return [...this.mt2.needs, ...this.demands.needs];
    const { needs } = this.demands;
    return needs.length > 0 ? [...needs, { what: "a missing momentum", isMet: this.demands.miss().isPresent }] : [];
  }

  /** The needs in words, if there are any. */
  get what(): string | undefined {
    const known = this.mt2?.needs.map(({ what }) => what) ?? [];
    const more = this.demands.needs.map(({ what }) => what).filter((what) => !known.includes(what));
    const own = listed(more.filter((what) => what !== "a jet" || !more.includes("two jets")));
    return [this.mt2?.what, own].filter(Boolean).join(", and ") || undefined;
  }

  get validities(): readonly Validity[] {
    return [...(this.mt2?.validities ?? []), ...this.demands.validities];
  }

  /** The columns of the extra that has a column of this name. */
  private extra(column: string): readonly ResultColumn[] {
    const ofEvent = EVENT_EXTRAS.find(({ name }) => name === column.toLowerCase());
    if (ofEvent) return [this.eventExtra(ofEvent)];
    const extra = EXTRAS.find(({ name }) => name === column) ?? extraOf(column);
    return extra && this.mt2 ? this.mt2.extra(extra) : [];
  }

  private readonly eventExtra = shared(({ name, ofEvent }: EventExtra): ResultColumn => {
    return { name, values: this.demands.checked(name, ofEvent(this.demands)) };
  });

  /** An expression over the file's columns and objects, and the results. */
  compile(node: Node, origin: string): Compiled {
    const { mt2 } = this;
    let usesResults = false;
    const find = (columns: readonly ResultColumn[], name: string): Formula | undefined => {
      const column = columns.find((candidate) => candidate.name === name && !candidate.labels);
      usesResults ||= column !== undefined && !this.ofFile.has(column);
      return column?.values;
    };
    const fallback = (name: string): Formula | undefined => {
      const unasked = this.extra(name);
      // Physicists write MT2 and MCT; a column of the file that is spelt so has come first.
      return find([...this.columns, ...unasked], name.toLowerCase()) ?? find(unasked, name);
    };
    const object = (name: string): PhysicsObject | undefined => {
      const side = mt2?.pair?.[OBJECT_NAMES.indexOf(name)];
      usesResults ||= side !== undefined && !mt2?.sides.pair;
      return name === "miss" && (mt2 || this.eventExtras.length > 0) ? this.demands.miss() : side;
    };
    const scope = new EventScope(this.objects, origin, {
      result: (name) => find(this.columns, name),
      fallback,
      object,
      columns: this.columns.map(({ name }) => name),
      others: [
        "mt2",
        ...EXTRAS.flatMap(({ name, columns = [name] }) => columns),
        ...EVENT_EXTRAS.map(({ name }) => name),
      ],
    });
    return { values: compile(node, scope), usesResults };
  }

  private define(text: string): void {
    const origin = option("define", [text]);
    const [, name, expression] = /^\s*([A-Za-z_]\w*)\s*=(?!=)(.+)$/s.exec(text) ?? [];
    if (name === undefined) throw new Error(`${origin} is not NAME=EXPRESSION, as in mll=(vis1+vis2).mass.`);
    if ([...RESERVED_NAMES, "mt2", ...this.columns.map((column) => column.name)].includes(name)) {
      throw new Error(`${origin}: ${name} is the name of another result. Choose another.`);
    }
    const { values, usesResults } = this.compile(nameOrExpression(this.objects.job, expression.trim(), origin), origin);
    const column = { name, values };
    this.columns.push(column);
    if (!usesResults) this.ofFile.add(column);
  }
}
