import { asKind } from "../../options/options";
import type { Job } from "../job";
import { type Declaration, buildObject, parseDeclaration } from "./declarations";
import { LAYOUTS } from "./layouts";
import type { Layout } from "./layouts/layout";
import { plain } from "./names";
import { type StoredObject, findObject, findObjects } from "./stored-objects";

/** What a file's events hold, from the names of its columns, its layout and the user's declarations. */
export interface EventContent {
  readonly layout: Omit<Layout, "matches">;
  readonly objects: readonly StoredObject[];
  /** The user's, in order. */
  readonly declarations: readonly Declaration[];
  readonly particles?: { readonly object: StoredObject; readonly id: string; readonly isFinal?: string };
}

/** A built object replaces one of its name, and one that was made of its columns. */
function withBuilt(found: readonly StoredObject[], built: readonly StoredObject[]): StoredObject[] {
  const anchorOf = ({ roles }: StoredObject): string | undefined => (roles.pt ?? roles.px)?.name;
  const isReplaced = (object: StoredObject): boolean =>
    built.some((own) => plain(own.name) === plain(object.name) || anchorOf(own) === anchorOf(object));
  return [...built, ...found.filter((object) => !isReplaced(object))];
}

export function recogniseContent(job: Job): EventContent {
  const { file, options } = job;
  const names = new Set(file.columns.map((column) => column.name));
  const layout = LAYOUTS.find(({ matches }) => matches((name) => names.has(name), file));
  const declarations = (options.object ?? []).map(parseDeclaration);
  const repeat = declarations.find(({ name }, i) => declarations.findIndex((other) => other.name === name) < i);
  if (repeat) {
    const join = asKind(repeat.name) ? `, as in ${repeat.name}=A,B` : "";
    throw new Error(`${repeat.label}: ${repeat.name} is declared twice. Declare it once${join}.`);
  }
  const built = declarations.filter(({ properties }) => properties.length > 0).map((one) => buildObject(job, one));
  const objects = withBuilt(findObjects(file.columns), built);
  const particles = layout?.particles && findObject(objects, layout.particles.object);
  return {
    layout: layout ?? { name: objects.some((o) => o.list && o.complete) ? "lists of objects" : "flat table" },
    objects,
    declarations,
    particles: particles && layout.particles && { ...layout.particles, object: particles },
  };
}
