import { shared } from "../../columns/formula";
import { type Node, namesIn, parseExpression } from "../../expression/parse";
import { type ObjectKind, asKind } from "../../options/options";
import { listed, option } from "../../wording";
import { type Job, Refusal } from "../job";
import type { EventContent } from "./content";
import { type Declaration, parseDeclaration } from "./declarations";
import { kindOf, oneOfEach, rankOf, resembles } from "./kind-names";
import { lackingKind, lackingObject } from "./lacking";
import type { Tag } from "./layouts/layout";
import { type StoredObject, findObject, roleOf } from "./stored-objects";

/** Where some of a kind's objects come from: the muons among the leptons, say. */
export interface Source {
  readonly object: StoredObject;
  /** The kinds and declared names that these objects go under. A cut on any of them applies. */
  readonly names: readonly string[];
  /** They pick these objects out of `object`. */
  readonly conditions: readonly Node[];
}

const WIDER: Readonly<Record<string, ObjectKind | undefined>> = {
  electrons: "leptons",
  muons: "leptons",
  bjets: "jets",
};
const FLAVOURS = { electrons: 11, muons: 13 } as const;
type Flavour = keyof typeof FLAVOURS;

function withWider(name: string): string[] {
  return [name, WIDER[name] ?? []].flat();
}

/** Jets that are declared to be taus are jets no longer, but muons that are declared leptons stay muons. */
function renamed(source: Source, name: string, ...conditions: Node[]): Source {
  const kept = source.names.filter((old) => !asKind(name) || !asKind(old) || WIDER[old] === name);
  return { ...source, names: [...withWider(name), ...kept], conditions: [...source.conditions, ...conditions] };
}

function ownCondition(text: string): Node {
  return parseExpression(text, "a layout's condition");
}

/** Says which stored objects make up each kind, and each name that the user declared. */
export class Kinds {
  private readonly resolving = new Set<string>();
  private readonly byLayout: readonly Declaration[];

  constructor(
    private readonly job: Job,
    private readonly content: EventContent,
  ) {
    this.byLayout = (content.layout.objects ?? []).map(parseDeclaration).filter((one) => this.applies(one));
    // A slip in a declaration is an error even if nothing uses it.
    for (const { name } of content.declarations) this.sources(name);
  }

  /** Whether the name is a kind, or one that the user gave to stored objects. */
  has(name: string): boolean {
    return Boolean(asKind(name) ?? this.declaration(name)?.parts.length);
  }

  /** Empty if the file has none. It throws if it cannot tell. */
  readonly sources = shared((name: string): readonly Source[] => {
    if (this.resolving.has(name)) throw new Error(`${option("object")}: ${name} is declared in terms of itself.`);
    this.resolving.add(name);
    try {
      return this.find(name).map((source) => this.visibleParticles(source));
    } finally {
      this.resolving.delete(name);
    }
  });

  /** The same, for a job that cannot do without them. */
  required(name: string): readonly Source[] {
    const sources = this.sources(name);
    if (sources.length > 0) return sources;
    throw lackingKind(this.job, this.content, name as ObjectKind, name === "bjets" && this.sources("jets").length > 0);
  }

  /** An object as a whole, under the kind that its name or a declaration gives it. */
  whole(object: StoredObject): Source {
    const declared = [...this.content.declarations, ...this.byLayout].filter(({ parts }) =>
      parts.some((part) => !part.condition && findObject(this.content.objects, part.name) === object),
    );
    const names = [kindOf(object) ?? [], declared.map(({ name }) => name)].flat();
    return { object, names: names.flatMap(withWider), conditions: [] };
  }

  /** Whether the b jets are the jets that pass a tag. */
  get isTagged(): boolean {
    return !this.declaration("bjets");
  }

  /** The first of these that the jets have. */
  tagAmong(tags: readonly Tag[] = []): Tag | undefined {
    return tags.find(({ property }) => this.sources("jets")[0]?.object.column(property));
  }

  /** A layout's declaration yields to an object that is named for the kind. */
  private applies({ name, parts }: Declaration): boolean {
    const hasAll = ({ name: part, condition = "1" }: Declaration["parts"][number]): boolean => {
      const object = findObject(this.content.objects, part);
      const isStored = (property: string): unknown => roleOf(property) ?? object?.column(property);
      return Boolean(asKind(part) ?? (object?.complete && namesIn(ownCondition(condition)).every(isStored)));
    };
    const isNamed = this.content.objects.some((object) => object.complete && kindOf(object) === name);
    return parts.every(hasAll) && (!isNamed || name in FLAVOURS || this.content.particles !== undefined);
  }

  private declaration(name: string): Declaration | undefined {
    return [...this.content.declarations, ...this.byLayout].find((one) => one.name === name);
  }

  private find(name: string): readonly Source[] {
    if (name === "leptons") return this.leptons();
    const declaration = this.declaration(name);
    if (declaration) return this.declared(declaration);
    if (name in FLAVOURS) return this.ofFlavour(name as Flavour);
    if (name !== "bjets") return this.named(name as ObjectKind);
    const btag = this.job.options.btag ?? this.tagAmong(this.content.layout.tags)?.condition;
    if (btag === undefined) return this.named("bjets");
    const condition = parseExpression(btag, option("btag"));
    return this.sources("jets").map((jets) => renamed(jets, "bjets", condition));
  }

  private declared({ name, label, parts }: Declaration): Source[] {
    const { objects } = this.content;
    const repeat = parts.find((part, i) =>
      parts.slice(0, i).some((p) => p.name === part.name && !(p.condition && part.condition)),
    );
    if (repeat) throw new Error(`${label} takes ${repeat.name} twice. Name each object once.`);
    return (parts.length > 0 ? parts : [{ name }]).flatMap((part) => {
      const isKind = part.name !== name && this.has(part.name) && !objects.some((o) => o.name === part.name);
      const object = isKind ? undefined : findObject(objects, part.name);
      if (!isKind && !object) throw lackingObject(this.job, this.content, part.name, label);
      const own = object && kindOf(object);
      const sources = object
        ? [{ object, names: own ? withWider(own) : [], conditions: [] }]
        : this.required(part.name);
      const conditions = part.condition === undefined ? [] : [parseExpression(part.condition, label)];
      return sources.map((source) => renamed(source, name, ...conditions));
    });
  }

  /** The leptons that are stored or declared as such, apart from electrons and muons. */
  private readonly mixedLeptons = shared((): readonly Source[] => {
    const declaration = this.declaration("leptons");
    return declaration ? this.declared(declaration) : this.named("leptons");
  });

  /** Those of one flavour among them, if each tells its flavour. */
  private amongLeptons(flavour: Flavour): Source[] | undefined {
    const leptons = this.mixedLeptons(undefined);
    const isPure = ({ names }: Source): boolean => names.some((name) => name in FLAVOURS);
    const tells = (source: Source): unknown =>
      isPure(source) || (source.object.complete && source.object.column("pdgId"));
    if (leptons.length === 0 || !leptons.every(tells)) return undefined;
    const isOfFlavour = ownCondition(`abs(pdgId) == ${FLAVOURS[flavour]}`);
    return leptons.flatMap((source) =>
      isPure(source) ? (source.names.includes(flavour) ? source : []) : renamed(source, flavour, isOfFlavour),
    );
  }

  private ofFlavour(flavour: Flavour): readonly Source[] {
    // `leptons=electrons,muons` asks for the stored ones.
    const isPart = this.declaration("leptons")?.parts.some(({ name }) => name === flavour);
    const among = isPart ? undefined : this.amongLeptons(flavour);
    return among?.length ? among : this.named(flavour);
  }

  private leptons(): readonly Source[] {
    const flavours = Object.keys(FLAVOURS) as Flavour[];
    const isComplete = ({ object }: Source): boolean => object.complete;
    const isDeclared = (name: string): boolean => this.declaration(name) !== undefined;
    if (isDeclared("leptons") || !flavours.every(isDeclared)) {
      const mixed = this.mixedLeptons(undefined);
      const byFlavour = flavours.map((flavour) => this.amongLeptons(flavour));
      if (!byFlavour[0] && mixed.some(isComplete)) return mixed;
      if (isDeclared("leptons")) return byFlavour.flatMap((sources) => sources ?? mixed);
    }
    const found = flavours.flatMap((flavour) => this.sources(flavour));
    if (!found.some(isComplete)) return this.mixedLeptons(undefined);
    for (const flavour of flavours) this.refuseDropping(flavour);
    // One that has a pT but no azimuth stays, so that the run stops there and says what it lacks.
    return found.filter((source) => isComplete(source) || source.object.roles.pt || source.object.roles.px);
  }

  /** Leptons without their muons would give plausible and wrong results. */
  private refuseDropping(flavour: Flavour): void {
    const isHidden = this.content.objects.some((object) => resembles(object, flavour));
    if (isHidden && !this.sources(flavour).some(({ object }) => object.complete)) {
      throw lackingKind(this.job, this.content, flavour, false);
    }
  }

  /** One list, or else all the single objects such as `jet1` and `jet2`. Incomplete ones serve to say what is lacking. */
  private named(kind: ObjectKind): Source[] {
    const all = this.content.objects.filter((object) => kindOf(object) === kind);
    const complete = all.filter((object) => object.complete);
    const list = complete.find((object) => object.list);
    const objects = list ? [list] : complete.length > 0 ? this.distinct(kind, complete) : all;
    return objects.map((object) => ({ object, names: withWider(kind), conditions: [] }));
  }

  /** Each once: of `lep1` and `lep1_p4` the fuller is taken, and whether `l1` is `lep1` only the user knows. */
  private distinct(kind: ObjectKind, objects: readonly StoredObject[]): StoredObject[] {
    const taken = oneOfEach(objects);
    const byRank = new Map<number | undefined, StoredObject>();
    for (const object of taken) {
      const rank = rankOf(object);
      const twin = rank === undefined ? undefined : byRank.get(rank);
      byRank.set(rank, object);
      if (!twin) continue;
      const style = ({ name }: StoredObject): string => name.replace(/\d+|sub/gi, "");
      const names = taken.filter((other) => style(other) === style(twin)).map(({ name }) => name);
      const remedy = { object: [`${kind}=${names.join(",")}`] };
      throw new Refusal(
        `In ${this.job.file.name}, ${listed([twin.name, object.name])} may be one object under two names. ` +
          `Say which are the ${kind}, as in ${option("object", remedy.object)}.`,
        remedy,
      );
    }
    return taken;
  }

  /** A generator's particles count only in the final state, and not if they were declared invisible. */
  private visibleParticles(source: Source): Source {
    const { particles } = this.content;
    if (source.object !== particles?.object) return source;
    const tests = (this.job.options.invisible ?? []).map((id) => `abs(${particles.id}) != ${Math.abs(id)}`);
    const conditions = [particles.isFinal ?? [], tests].flat().map(ownCondition);
    return { ...source, conditions: [...source.conditions, ...conditions] };
  }
}
