// The errors for what a file lacks. Each gives the declaration that would work.
import { OBJECT_KINDS, type ObjectKind } from "../../options/options";
import { SEE_COLUMNS, didYouMean, listed, option } from "../../wording";
import { type Job, Refusal } from "../job";
import type { EventContent } from "./content";
import { kindOf, oneOfEach, resembles } from "./kind-names";
import { isTruth } from "./names";
import type { Role, StoredObject } from "./stored-objects";

/** Sentences that name the file's objects, the likeliest first. */
export function available({ objects }: EventContent): string {
  const rank = (object: StoredObject): number =>
    kindOf(object) ? 0 : isTruth(object.name) ? 3 : object.missing ? 2 : 1;
  const complete = objects.filter((object) => object.complete);
  const names = complete.sort((a, b) => rank(a) - rank(b)).map((object) => object.name);
  return `${names.length > 0 ? `The file has ${listed(names)}. ` : ""}${SEE_COLUMNS}`;
}

export function howToBuild(name: string, known: StoredObject["roles"] = {}): string {
  const needed: Role[] = known.px || known.py ? ["px", "py"] : ["pt", "phi"];
  const roles = new Set([...needed, ...(Object.keys(known) as Role[])]);
  const properties = [...roles].map((role) => `${role}:${known[role]?.name ?? "COLUMN"}`);
  return option("object", [`${name.replace(/\W+/g, "_")}=${properties.join(",")}`]);
}

/** `origin` names the declaration that asked for it. */
export function lackingObject({ file }: Job, content: EventContent, name: string, origin?: string): Error {
  const start = `${origin ? `${origin}: ` : ""}${file.name} has no object "${name}"`;
  if (name.includes("+")) return new Error(`${start}. Objects are joined with commas, as in leptons=Electron,Muon.`);
  const known = [...content.objects.filter((o) => o.complete), ...content.declarations].map((o) => o.name);
  return new Error(
    `${start}: no columns such as ${name}_pt with ${name}_phi, or ${name}_px with ${name}_py.` +
      `${didYouMean(name, [...known, ...OBJECT_KINDS])} Columns of other names can be declared, as in ` +
      `${howToBuild(name)}. ${available(content)}`,
  );
}

function lackingTag({ file }: Job): Error {
  const tags = file.columns.map(({ name }) => name).filter((name) => /btag|csv|deepflav|mv2|dl1|gn2/i.test(name));
  return new Error(
    `${file.name} does not say which jets are b jets. Give the condition, as in ${option("btag", "btag > 0.5")}. ` +
      (tags.length > 0 ? `It has ${listed(tags)}.` : SEE_COLUMNS),
  );
}

/** The first list that resembles the kind, or else the single objects that do. */
function guessDeclaration({ objects }: EventContent, kind: ObjectKind): string[] {
  const alike = objects.filter((object) => resembles(object, kind));
  const list = alike.find((object) => object.list);
  const names = (list ? [list] : oneOfEach(alike)).map((object) => object.name);
  return names.length > 0 ? [`${kind}=${names.join(",")}`] : [];
}

export function lackingKind(job: Job, content: EventContent, kind: ObjectKind, hasJets: boolean): Error {
  if (hasJets) return lackingTag(job);
  const narrower: ObjectKind[] = kind === "leptons" ? ["electrons", "muons"] : kind === "bjets" ? ["jets"] : [];
  const own = guessDeclaration(content, kind);
  const object = own.length > 0 ? own : narrower.flatMap((other) => guessDeclaration(content, other));
  if (object.length === 0) {
    const declaration = option("object", [`${kind}=NAME`]);
    return new Error(
      `${job.file.name} has no columns for ${kind}. If they have another name, declare that with ${declaration}. ` +
        available(content),
    );
  }
  const alike = content.objects.filter((o) => [kind, ...narrower].some((other) => resembles(o, other)));
  return new Refusal(
    `${job.file.name} does not say which objects are the ${kind}: it has ${listed(alike.map((o) => o.name))}. ` +
      `Declare them, as in ${option("object", object)}.`,
    { object },
  );
}

function describeLack(file: string, object: StoredObject, what: string, roles: readonly Role[]): string {
  const found = Object.values(object.roles).map((column) => column.name);
  const wanted = roles.filter((role) => !object.roles[role]).map(object.nameFor);
  const absent = wanted.length === 1 ? `not ${wanted[0]}` : `none of ${wanted.join(", ")}`;
  return `${file} has no ${what} for "${object.name}": found ${found.join(", ")}, but ${absent}.`;
}

/** Says what keeps the object's transverse momentum from being known. */
export function incompleteObject({ file }: Job, object: StoredObject): Error {
  const what = object.roles.pt ? "azimuth" : "transverse momentum";
  const roles: Role[] = object.roles.px || object.roles.py ? ["px", "py"] : ["pt", "phi", "px", "py"];
  return new Error(
    `${describeLack(file.name, object, what, roles)} If it has another name, declare that with ` +
      `${howToBuild(object.name, object.roles)}. ${SEE_COLUMNS}`,
  );
}

export function lackingEta({ file }: Job, object: StoredObject): Error {
  return new Error(
    `${describeLack(file.name, object, "pseudorapidity", ["eta", "pz"])} Cuts on eta need it; so does the mass of a ` +
      `sum, unless ${option("massless", true)} drops that mass. ${SEE_COLUMNS}`,
  );
}
