import type { EnergyUnit, EventFile } from "@stransverse/formats";

/** The conventions of one producer of files, as far as the names of its columns do not tell them. */
export interface Layout {
  readonly name: string;
  matches(has: (column: string) => boolean, file: EventFile): boolean;
  readonly unit?: EnergyUnit;
  /** Declarations as users write them. One whose objects or properties a file lacks is passed over. */
  readonly objects?: readonly string[];
  /** A generator's list of particles, from which the missing momentum is summed. */
  readonly particles?: { readonly object: string; readonly id: string; readonly isFinal?: string };
  /** The first whose columns the file has is taken. */
  readonly weights?: readonly (Weight & { readonly columns: readonly string[] })[];
  /** Columns that are named like weights, but are copies, variations or options. They draw no warning. */
  readonly otherWeights?: RegExp;
  /** The first whose property the jets have is taken. */
  readonly tags?: readonly Tag[];
  /** What the experiment uses for such files, where the defaults are older. */
  readonly current?: { readonly era: string; readonly miss: string; readonly tags: readonly Tag[] };
}

export interface Weight {
  readonly label: string;
  readonly expression: string;
}

export interface Tag {
  readonly property: string;
  readonly condition: string;
  /** What the user should know of it. */
  readonly remark: string;
}

export function above(property: string, threshold: number, remark: string): Tag {
  return { property, condition: `${property} > ${threshold}`, remark };
}
