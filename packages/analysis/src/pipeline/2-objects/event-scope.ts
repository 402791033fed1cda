import type { ColumnInfo } from "@stransverse/formats";
import type { Formula } from "../../columns/formula";
import { type Chunk, Rows } from "../../columns/rows";
import type { Reference, Scope } from "../../expression/compile";
import { type Node, parseExpression } from "../../expression/parse";
import { SEE_COLUMNS, didYouMean, listed, option } from "../../wording";
import type { Job } from "../job";
import { type Collection, type PhysicsObject, counted, picked } from "./collection";
import { deltaR } from "./delta-r";
import type { EventObjects } from "./event-objects";

/** Names that the job adds to those of the file. */
export interface ResultNames {
  /** Result columns, which hide the file's columns of the same name. */
  result?(name: string): Formula | undefined;
  /** What can be computed if the file has no such column. */
  fallback?(name: string): Formula | undefined;
  object?(name: string): PhysicsObject | undefined;
  /** For the message about an unknown name: the result columns, and what else could have been named. */
  readonly columns?: readonly string[];
  readonly others?: readonly string[];
}

/** The name is not the file's, but might be that of a result. */
export class UnknownName extends Error {
  constructor(
    message: string,
    readonly unknown: string,
  ) {
    super(message);
  }
}

export const ENTRY: Formula = (events) => events.take(events.chunk.entries);

/** A column as objects whose one property is its value. */
export function listOf({ columns }: Job, column: ColumnInfo, values: Formula): Collection {
  const offsets = columns.offsets(column);
  const lists: Collection["lists"] = (chunk) => ({
    offsets: offsets(chunk),
    objects: Rows.all(chunk, offsets(chunk)[chunk.length]),
  });
  return { lists, property: () => values };
}

/** A table that `computeEvents` made. */
export function isResultTable({ columns }: Job["file"]): boolean {
  return (
    columns.some(({ name }) => name === "entry") &&
    columns.some(({ name }) => /^(mt2($|_chi)|mt2w$|topness_mod$)/.test(name))
  );
}

/** Resolves `MET_pt`, `Jet_pt[0]`, `Muon[1].eta`, `(lep1+lep2).mass`, `count(jets)`, `entry` and the results. */
export class EventScope implements Scope {
  private readonly job: Job;

  /** `origin` names the option in messages. */
  constructor(
    private readonly objects: EventObjects,
    private readonly origin: string,
    private readonly names: ResultNames = {},
  ) {
    this.job = objects.job;
  }

  readonly functions: Scope["functions"] = {
    count: ([list, ...rest]) => {
      if (list?.type !== "name" || rest.length > 0)
        throw new Error("count takes the name of a list, as in count(jets).");
      const column = this.job.columns.find(list.name);
      return counted(column?.kind === "list" ? this.list(column) : this.objects.collection(list.name));
    },
    deltaR: (operands) => {
      const [one, other] = operands.toSorted((a, b) => +this.isList(a) - +this.isList(b));
      if (operands.length !== 2 || this.isList(one)) {
        throw new Error("deltaR takes two objects, an object and a list, or eta1, phi1, eta2, phi2.");
      }
      const others =
        other.type === "name" && this.isList(other) ? this.objects.collection(other.name) : this.sum(other);
      return deltaR(this.sum(one).property, (events) => events.index, others);
    },
  };

  value(reference: Reference): Formula {
    if (reference.type === "field") return this.sum(reference.of).property(reference.field);
    if (reference.type === "name") return this.named(reference.name);
    const column = this.job.columns.find(reference.of);
    if (column?.kind === "list") return picked(this.list(column), reference.index).property("");
    if (column) throw new Error(`${this.origin}: ${column.name} is one value an event, so it takes no index.`);
    throw this.unknown(reference.of, `${reference.of}[${reference.index}]`);
  }

  text(name: string): (chunk: Chunk) => readonly string[] {
    const column = this.job.columns.find(name);
    if (!column) throw this.unknown(name);
    if (column.kind !== "text")
      throw new Error(`${this.origin}: ${column.name} holds numbers, so compare it with one.`);
    const place = this.job.columns.exactPlace(column);
    return ({ batch }) => batch.columns[place].values as readonly string[];
  }

  /** An empty cell is no fault in an object that an event may lack, or where a result is NaN. */
  private numbers(column: ColumnInfo): Formula {
    const isOfObject = this.objects.content.objects.some(
      ({ complete, missing, roles }) => complete && !missing && Object.values(roles).includes(column),
    );
    const mayBeEmpty = isOfObject || isResultTable(this.job.file);
    // MT2W and topness are infinite in many events, and so is what is defined by them.
    const mayBeInfinite = !isOfObject && isResultTable(this.job.file);
    return this.objects.units.quantity(
      column,
      this.job.columns.numbers(column, () => mayBeEmpty, mayBeInfinite),
    );
  }

  private list(column: ColumnInfo): Collection {
    return listOf(this.job, column, this.numbers(column));
  }

  private isList(node?: Node): boolean {
    return node?.type === "name" && !this.names.object?.(node.name) && this.objects.isList(node.name);
  }

  private sum(node: Node): PhysicsObject {
    return this.objects.sum(node, this.names.object);
  }

  private named(name: string): Formula {
    const result = this.names.result?.(name);
    if (result) return result;
    const column = this.job.columns.find(name);
    if (column?.kind === "list") {
      throw new Error(
        `${this.origin}: ${column.name} is a list. Give an index, as in ${column.name}[0], or cut on objects with ${option("cut")}.`,
      );
    }
    if (column) return this.numbers(column);
    if (name === "entry") return ENTRY;
    const [, object, property] = /^(.+)\.(\w+)$/.exec(name) ?? [];
    if (object && this.isObject(object)) return this.sum({ type: "name", name: object }).property(property);
    const computed = this.names.fallback?.(name);
    if (computed) return computed;
    throw this.unknown(name);
  }

  private isObject(name: string): boolean {
    return this.names.object?.(name) !== undefined || this.objects.knows(name);
  }

  private unknown(name: string, written = name): Error {
    if (this.isObject(name))
      return new Error(`${this.origin}: ${written} is an object. Name a property, as in ${written}.pt.`);
    const { file } = this.job;
    const { columns = [], others = [] } = this.names;
    const property = /\.\w+$/.exec(name)?.[0];
    const objects = this.objects.content.objects.filter((object) => object.complete).map((object) => object.name);
    const properties = property ? [...objects, "vis1", "vis2", "miss"].map((object) => object + property) : [];
    const known = [...columns, ...others, ...file.columns.map((column) => column.name), ...properties];
    const results = columns.length > 0 ? `, and the results are ${listed(columns)}` : "";
    const message = `${this.origin}: "${name}" is an unknown name: ${file.name} has no column "${name}"${results}.`;
    return new UnknownName(`${message}${didYouMean(name, known)} ${SEE_COLUMNS}`, name);
  }
}

/** A whole text that is a column's name is that column, even if it holds spaces or signs. */
export function nameOrExpression({ columns }: Job, text: string, origin: string): Node {
  return columns.find(text) ? { type: "name", name: text } : parseExpression(text, origin);
}
