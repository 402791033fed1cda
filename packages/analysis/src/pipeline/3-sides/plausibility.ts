// Warnings from the first events, of faults that no name betrays.
import type { Formula } from "../../columns/formula";
import type { Rows } from "../../columns/rows";
import { option } from "../../wording";
import { howToBuild } from "../1-layout/lacking";
import { findObject } from "../1-layout/stored-objects";
import type { PhysicsObject } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import type { Job, Warning } from "../job";
import type { Sides } from "./sides";

/** In GeV. No collider gives a typical object more pT than an LHC beam has energy. */
const LARGEST_TYPICAL_PT = 7000;
/** In GeV. An object of 200 GeV that was wrongly taken for MeV has this pT; no trigger keeps such events. */
const SMALLEST_TYPICAL_PT = 0.2;
/** Real samples stay within a factor of about 30, and a wrong unit adds one of 1000. */
const LARGEST_MISS_RATIO = 100;
/** Two calibrations of one particle agree within this share of its pT; two particles, once in some ten thousand events. */
const SAME_MOMENTUM = 0.02;
const MANY_EVENTS = 0.05;

/** Of the values that are finite and not 0. */
function median(values: Formula, events: Rows): number | undefined {
  const sorted = values(events)
    .filter((x) => x > 0 && x < Infinity)
    .sort();
  return sorted[sorted.length >> 1];
}

function inGeV(pt: number): string {
  return `${Number(pt.toPrecision(2))} GeV`;
}

function wrongUnit({ job, units }: EventObjects, pt: number): Warning[] {
  const isWrong = units.usual === "GeV" ? pt > LARGEST_TYPICAL_PT : units.usual === "MeV" && pt < SMALLEST_TYPICAL_PT;
  if (units.stated || !isWrong) return [];
  const unit = units.usual === "GeV" ? "MeV" : "GeV";
  const text = `The typical pT in ${job.file.name} comes out as ${inGeV(pt)}. If the file is in ${unit}, add ${option("units", unit)}.`;
  return [{ text, remedy: { units: unit } }];
}

function unlikeScales({ job, content }: EventObjects, pt: number, miss: number): Warning[] {
  // A generator's units are one for all, and its missing momentum may well be tiny.
  if (content.particles || Math.max(pt / miss, miss / pt) < LARGEST_MISS_RATIO) return [];
  const found = `The typical missing momentum in ${job.file.name} comes out as ${inGeV(miss)}, and the objects' pT as ${inGeV(pt)}.`;
  const stored = findObject(content.objects, job.definitions["missing momentum"]);
  const unit = miss > pt ? "MeV" : "GeV";
  const roles = Object.entries(stored?.roles ?? {}).map(([role, { name }]) => [
    role,
    { name: role === "phi" ? name : `${name} [${unit}]` },
  ]);
  const advice = `If it alone is in ${unit}, declare that with ${howToBuild("met", Object.fromEntries(roles))}.`;
  return [{ text: `${found} One may be in MeV and the other in GeV. ${advice}` }];
}

export function watchScale(objects: EventObjects, [[visible]]: Sides["distinct"], miss: PhysicsObject): void {
  const [visiblePt, missingPt] = [visible.property("pt"), miss.property("pt")];
  objects.job.openingWatches.push((events) => {
    const [pt, missing] = [median(visiblePt, events), median(missingPt, events)];
    if (pt === undefined) return [];
    const unlike = missing === undefined ? [] : unlikeScales(objects, pt, missing);
    return [...wrongUnit(objects, pt), ...unlike];
  });
}

/** Whatever their names, two objects with one momentum are one particle stored twice. */
export function watchCopies(job: Job, distinct: Sides["distinct"]): void {
  const pairs = distinct.map((pair) => pair.flatMap(({ property }) => [property("px"), property("py")]));
  job.openingWatches.push((events) => {
    const isCopy = new Uint8Array(events.count);
    for (const components of pairs) {
      const [px1, py1, px2, py2] = components.map((component) => component(events));
      for (let i = 0; i < isCopy.length; i++) {
        if (Math.hypot(px1[i] - px2[i], py1[i] - py2[i]) < SAME_MOMENTUM * Math.hypot(px1[i], py1[i])) isCopy[i] = 1;
      }
    }
    const copies = isCopy.reduce((sum, one) => sum + one, 0);
    if (copies <= MANY_EVENTS * events.count) return [];
    const text =
      `The two sides have the same particle in ${copies} of the first ${events.count} events of ${job.file.name}: ` +
      `it seems to be stored under two names. Say which objects count, as in ${option("object", ["leptons=A,B"])}.`;
    return [{ text, spoilsResults: true }];
  });
}
