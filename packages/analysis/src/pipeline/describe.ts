import type { EnergyUnit, EventFile } from "@stransverse/formats";
import type { ComputeOptions, VisibleKind } from "../options/options";
import type { StoredObject } from "./1-layout/stored-objects";
import { EventObjects } from "./2-objects/event-objects";
import { missingMomenta } from "./2-objects/missing";
import { chooseSides, visibleChoices } from "./3-sides/choose";
import { usualWeight } from "./4-variables/weight";
import { Job } from "./job";
import { attempt, suggestOptions } from "./suggest";

export interface EventDescription {
  readonly layout: string;
  /** What `vis1` and `vis2` can name; a list needs an index. */
  readonly objects: readonly { readonly name: string; readonly list: boolean; readonly columns: readonly string[] }[];
  /** The values of `visible` for which the file has columns. */
  readonly visible: readonly VisibleKind[];
  /** Whether it has the leptons and b jets that `pairing` needs. */
  readonly pairings: boolean;
  /** What `miss` can name, the default first. */
  readonly missing: readonly string[];
  readonly weight?: string;
  readonly btag?: string;
  readonly unit: EnergyUnit;
  /** Final-state particles of the first events that are neither known nor invisible by default. */
  readonly unknownParticles: readonly number[];
  /** Options that gave results on the first events. If there are none, `lacks` says why. */
  readonly suggestion?: ComputeOptions;
  readonly lacks?: string;
}

function outline({ name, list, roles }: StoredObject): EventDescription["objects"][number] {
  return { name, list, columns: Object.values(roles).map((column) => column.name) };
}

/**
 * What a file holds, and options that work on it. Reads the first events, and so uses up a pipe.
 * `object` holds the user's declarations, as for `computeEvents`.
 */
export async function describeEvents(
  file: EventFile,
  { object }: Pick<ComputeOptions, "object"> = {},
): Promise<EventDescription> {
  const given = object?.length ? { object } : {};
  const objects = new EventObjects(new Job(file, given));
  const { content, kinds, units } = objects;
  const works = (options: ComputeOptions): boolean =>
    !(attempt(() => chooseSides(new EventObjects(new Job(file, { ...given, ...options })))) instanceof Error);
  const visible: VisibleKind[] = visibleChoices(objects).flatMap((choice) =>
    choice.object ? [] : (choice.visible ?? []),
  );
  const tag = attempt(() => kinds.tagAmong(content.layout.tags));
  return {
    layout: content.layout.name,
    objects: content.objects.filter(({ complete, missing }) => complete && !missing).map(outline),
    visible: visible.includes("jets") && works({ visible: "hemispheres" }) ? [...visible, "hemispheres"] : visible,
    pairings: works({ pairing: "bb" }),
    missing: missingMomenta(objects),
    weight: usualWeight(objects)?.label,
    btag: tag instanceof Error ? undefined : tag?.condition,
    unit: units.usual,
    ...(await suggestOptions(objects)),
  };
}
