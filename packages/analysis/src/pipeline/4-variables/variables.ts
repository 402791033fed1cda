import type { Formula } from "../../columns/formula";
import { compile } from "../../expression/compile";
import type { Node } from "../../expression/parse";
import { option } from "../../wording";
import type { PhysicsObject } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { EventScope, nameOrExpression } from "../2-objects/event-scope";
import { EXTRAS } from "./extras";
import type { Extra } from "./extras/extra";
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

/** What is computed for each event: MT2, the extras, and the user's own definitions. */
export class Variables {
  readonly mt2?: Mt2Variable;
  /** Those that were asked for, in the table's order. */
  readonly columns: ResultColumn[] = [];
  /** The definitions that the file alone gives. */
  private readonly ofFile = new Set<ResultColumn>();

  constructor(
    private readonly objects: EventObjects,
    computesMt2: boolean,
  ) {
    const { extra = [], define = [] } = objects.job.options;
    if (computesMt2) {
      const mt2 = (this.mt2 = planMt2(objects));
      const extras = [...new Set(extra)].flatMap((asked) => EXTRAS.filter(({ name }) => name === asked));
      this.columns = [...mt2.columns, ...extras.flatMap(mt2.extra)];
    }
    for (const text of define) this.define(text);
  }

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
      const extra = extraOf(name);
      const unasked = extra && mt2 ? mt2.extra(extra) : [];
      // Physicists write MT2 and MCT; a column of the file that is spelt so has come first.
      return find([...this.columns, ...unasked], name.toLowerCase()) ?? find(unasked, name);
    };
    const object = (name: string): PhysicsObject | undefined => {
      const side = mt2?.pair?.[OBJECT_NAMES.indexOf(name)];
      usesResults ||= side !== undefined && !mt2?.sides.pair;
      return name === "miss" ? mt2?.miss : side;
    };
    const scope = new EventScope(this.objects, origin, {
      result: (name) => find(this.columns, name),
      fallback,
      object,
      columns: this.columns.map(({ name }) => name),
      others: ["mt2", ...EXTRAS.flatMap(({ name, columns = [name] }) => columns)],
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
