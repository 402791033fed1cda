import { operation } from "../../columns/arithmetic";
import { perChunk, shared } from "../../columns/formula";
import { type Node, chained, parseExpression } from "../../expression/parse";
import { asKind } from "../../options/options";
import { listed, option } from "../../wording";
import { type EventContent, recogniseContent } from "../1-layout/content";
import { kindOf } from "../1-layout/kind-names";
import { Kinds, type Source } from "../1-layout/kinds";
import { available, lackingObject } from "../1-layout/lacking";
import { type StoredObject, findObject } from "../1-layout/stored-objects";
import type { Job } from "../job";
import { reportTag } from "./b-tag";
import { joinedByPt } from "./by-pt";
import { type Collection, type PhysicsObject, filtered, picked } from "./collection";
import { type CutContext, type ObjectCut, objectCuts, satisfying } from "./cuts";
import { invisibleTotal } from "./particles";
import { storedCollection } from "./stored";
import { summed } from "./sums";
import { Units } from "./units";

/** The name of the missing momentum that is summed from a generator's particles. */
export const SUMMED_MISSING = "MET";

/** Stops the run at an event with several, of which the first would be an arbitrary choice. */
function atMostOne({ file }: Job, name: string, collection: Collection): Collection {
  const lists = perChunk((chunk) => {
    const { offsets } = collection.lists(chunk);
    for (let i = 0; i < chunk.length; i++) {
      if (offsets[i + 1] - offsets[i] <= 1) continue;
      const where = `${file.name}, entry ${chunk.entries[i]}`;
      throw new Error(
        `${where}: "${name}" holds several objects. Say which, as in ${name}[0] or ${name}[0]+${name}[1].`,
      );
    }
    return collection.lists(chunk);
  });
  return { ...collection, lists };
}

/** A file's objects by name or by kind, with the user's cuts applied. */
export class EventObjects {
  readonly content: EventContent;
  readonly kinds: Kinds;
  readonly units: Units;
  private readonly cuts: readonly ObjectCut[];
  private readonly applied = new Set<ObjectCut>();
  /** Those that no event can do without. */
  private readonly needed = new Set<StoredObject>();
  private usesTag = false;

  constructor(readonly job: Job) {
    this.content = recogniseContent(job);
    this.kinds = new Kinds(job, this.content);
    this.units = new Units(job, this.content);
    this.cuts = objectCuts(job.options);
  }

  /** The objects of a kind or a declared name, in falling pT. */
  kind(name: string): Collection {
    return this.view(Infinity).kind(name);
  }

  /** A kind, or an object in its stored order. */
  collection(name: string, cutLimit = Infinity): Collection {
    return this.isKind(name) ? this.view(cutLimit).kind(name) : this.view(cutLimit).whole(this.object(name));
  }

  knows(name: string): boolean {
    return this.kinds.has(name) || findObject(this.content.objects, name) !== undefined || this.isSummedMissing(name);
  }

  /** Whether an event has any number of what the name stands for. */
  isList(name: string): boolean {
    if (!this.isKind(name)) return !this.isSummedMissing(name) && this.object(name).list && !this.object(name).missing;
    const sources = this.kinds.required(name);
    return asKind(name) !== undefined || sources.length > 1 || (sources[0].object.list && !sources[0].object.missing);
  }

  /** An object, an indexed one, or a sum of such. `others` are objects that the file does not hold. */
  sum(node: Node, others?: (name: string) => PhysicsObject | undefined, cutLimit = Infinity): PhysicsObject {
    const terms = chained(node, "+");
    return summed(terms.map((term) => (term.type === "name" && others?.(term.name)) || this.term(term, cutLimit)));
  }

  /** The terms of an option such as `vis1`. If they are `needed`, an empty cell in one makes a bad row. */
  terms(text: string, origin: string, needed = true): Map<PhysicsObject, string> {
    // A name that is no valid expression may still be an object's.
    const isName = findObject(this.content.objects, text) !== undefined;
    const nodes: Node[] = isName ? [{ type: "name", name: text }] : chained(parseExpression(text, origin), "+");
    const terms = new Map<PhysicsObject, string>();
    for (const node of nodes) {
      const term = this.term(node, Infinity);
      if (terms.has(term)) throw new Error(`${origin}: ${text} adds one object twice. Name each once.`);
      terms.set(term, node.type === "index" ? `${node.of}[${node.index}]` : (node as { name: string }).name);
      const object = needed && node.type === "name" && findObject(this.content.objects, node.name);
      if (object) this.needed.add(object);
    }
    return terms;
  }

  /** Before any cut. */
  readonly stored = shared((object: StoredObject): Collection => {
    const zeroIsAbsent = object.list && !object.missing && object !== this.content.particles?.object;
    const mayBeEmpty = (): boolean => !object.missing && !this.needed.has(object);
    return storedCollection(this.job, this.units, object, { zeroIsAbsent, mayBeEmpty });
  });

  /** An option that changed nothing was meant for something else, and the results would mislead. */
  refuseUnusedOptions(): void {
    const { file, options } = this.job;
    const unused = this.cuts.find((cut) => !this.applied.has(cut));
    if (unused) throw new Error(`${unused.label} applies to none of the objects in use. ${available(this.content)}`);
    if (options.btag !== undefined && !this.usesTag) {
      throw new Error(
        `${option("btag")} has no effect: it is for runs that use bjets, of files whose jets are reconstructed.`,
      );
    }
    if (options.degrees && !this.units.convertsDegrees) {
      throw new Error(`${option("degrees")} has no effect: no azimuth is read.`);
    }
    if (options.invisible?.length && !this.content.particles) {
      throw new Error(
        `${option("invisible")} is for generator files such as LHE and HepMC, and ${file.name} lists no particles. ` +
          `To add objects to its missing momentum, name them, as in ${option("miss", "MET+tau1+tau2")}.`,
      );
    }
  }

  /** The file's own name wins if it is spelt alike, unless the user declared the name. */
  private isKind(name: string): boolean {
    const isDeclared = this.content.declarations.some((declaration) => declaration.name === name);
    return this.kinds.has(name) && (isDeclared || !this.content.objects.some((object) => object.name === name));
  }

  private isSummedMissing(name: string): boolean {
    return this.content.particles !== undefined && name.toUpperCase() === SUMMED_MISSING && !this.isKind(name);
  }

  private object(name: string): StoredObject {
    const object = findObject(this.content.objects, name);
    if (!object) throw lackingObject(this.job, this.content, name);
    return object;
  }

  private term(node: Node, cutLimit: number): PhysicsObject {
    if (node.type === "index") return this.picks(this.collection(node.of, cutLimit))(node.index);
    if (node.type !== "name") throw new Error("Expected an object or a sum of objects, such as Muon[0] or lep1+bjet1.");
    const { name } = node;
    if (this.isSummedMissing(name)) return this.summedMissing(undefined);
    if (this.isList(name))
      throw new Error(`"${name}" is a list of objects. Choose one by its index, as in ${name}[0].`);
    return this.only(this.collection(name, cutLimit))(name);
  }

  private readonly picks = shared((collection: Collection) => shared((rank: number) => picked(collection, rank)));

  /** Delphes stores an event's one missing momentum as a list. */
  private readonly only = shared((collection: Collection) => {
    let only: PhysicsObject | undefined;
    return (name: string): PhysicsObject => {
      const { object } = this.isKind(name) ? this.kinds.required(name)[0] : { object: this.object(name) };
      return (only ??= object.list ? picked(atMostOne(this.job, name, collection), 0) : this.picks(collection)(0));
    };
  });

  private readonly summedMissing = shared((): PhysicsObject => {
    const { object, id, isFinal } = this.content.particles as NonNullable<EventContent["particles"]>;
    const conditions = isFinal === undefined ? [] : [parseExpression(isFinal, "a layout's condition")];
    return invisibleTotal(this.job, this.beforeCuts({ object, names: [], conditions }), id);
  });

  /**
   * The objects as the cut at place `cutLimit` sees them: after all plain cuts, but only the overlap removals
   * before it. So jets and leptons can be cleaned of each other in turn.
   */
  private readonly view = shared((cutLimit: number) => ({
    whole: shared((object: StoredObject) => this.afterCuts(this.kinds.whole(object), cutLimit)),
    kind: shared((name: string): Collection => {
      const sources = this.kinds.required(name);
      this.report(name, sources);
      const parts = sources.map((source) => {
        const part = this.afterCuts(source, cutLimit);
        // Tables with columns for jet1, jet2, ... fill those of absent jets with zeros.
        const isPadded = !source.object.list && !source.object.missing && this.isList(name);
        return isPadded ? filtered(part, operation(operation(part.property("pt"), "==", 0), "==", 0)) : part;
      });
      return joinedByPt(parts);
    }),
  }));

  private contextOf({ object }: Source, cutLimit: number, refuseSelf: (name: string) => void): CutContext {
    return {
      subject: `${this.job.file.name} has ${object.name}`,
      others: (node) => {
        if (node.type !== "name") return this.sum(node, undefined, cutLimit);
        refuseSelf(node.name);
        return this.isSummedMissing(node.name) ? this.term(node, cutLimit) : this.collection(node.name, cutLimit);
      },
    };
  }

  private beforeCuts(source: Source): Collection {
    const context = this.contextOf(source, 0, () => {
      throw new Error(`deltaR to other objects belongs in ${option("cut")}, as in "jets: deltaR(leptons) > 0.4".`);
    });
    return source.conditions.reduce((kept, node) => satisfying(kept, node, context), this.stored(source.object));
  }

  private afterCuts(source: Source, cutLimit: number): Collection {
    const isAmong = (name: string): boolean =>
      source.names.includes(name) || (!this.isKind(name) && findObject(this.content.objects, name) === source.object);
    let collection = this.beforeCuts(source);
    for (const [place, cut] of this.cuts.entries()) {
      const isTarget = cut.target === undefined ? !source.object.missing : isAmong(cut.target);
      if (!isTarget || (cut.removesOverlap && place >= cutLimit)) continue;
      const context = this.contextOf(source, place, (name) => {
        if (!isAmong(name)) return;
        throw new Error(
          `${cut.label} would compare ${name} with themselves. Write it as "jets: deltaR(leptons) > 0.4".`,
        );
      });
      this.applied.add(cut);
      collection = cut.apply(collection, context);
    }
    return collection;
  }

  private report(name: string, sources: readonly Source[]): void {
    const { job, content, kinds } = this;
    const own = new Set(sources.map(({ object }) => object));
    job.definitions[name] = listed(
      [...own].map((object) => object.name),
      Infinity,
    );
    if (sources.some(({ names }) => names.includes("bjets")) && kinds.isTagged) {
      this.usesTag = true;
      reportTag(this);
    }
    if (name.endsWith("jets") && content.particles) {
      job.notes.add("Jets: the final-state quarks and gluons; hadrons are not clustered.");
    }
    const names = new Set([name, ...sources.flatMap((source) => source.names), name === "jets" && "bjets"]);
    const isDeclared = content.declarations.some((declaration) => names.has(declaration.name));
    const others = content.objects.filter((o) => o.complete && !own.has(o) && kindOf(o) && names.has(kindOf(o) ?? ""));
    if (others.length === 0 || isDeclared || name === "bjets") return;
    job.notes.add(
      `The ${name} are ${listed([...own].map((o) => o.name))}, without ${listed(others.map((o) => o.name))} ` +
        `(${option("object", [`${name}=A,B`])} chooses).`,
    );
  }
}
