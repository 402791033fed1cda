import type { Heading } from "./task";

/** Results under different definitions look alike in one table, but do not belong together. */
export class DefinitionCheck {
  /** Of each thing that is defined, the first definition and its file. */
  private readonly first = new Map<string, { readonly value: string; readonly path: string }>();

  /** A warning for each way in which this file differs from those before. */
  add(path: string, definitions: Heading["definitions"] = {}): string[] {
    return Object.entries(definitions).flatMap(([what, value]) => {
      const first = this.first.get(what) ?? { value, path };
      this.first.set(what, first);
      const both = `${first.value} in ${first.path}, but ${value} in ${path}`;
      return first.value === value ? [] : `The files get different definitions of the ${what}: ${both}.`;
    });
  }
}
