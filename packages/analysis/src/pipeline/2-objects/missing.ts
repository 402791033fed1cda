import { listed, option, SEE_COLUMNS } from "../../wording";
import { howToBuild, incompleteObject } from "../1-layout/lacking";
import { isTruth, plain, wordsOf } from "../1-layout/names";
import { MISSING_NAME, type StoredObject, findObject } from "../1-layout/stored-objects";
import { Refusal } from "../job";
import type { PhysicsObject } from "./collection";
import { type EventObjects, SUMMED_MISSING } from "./event-objects";
import { summed } from "./sums";

/** A file can have dozens of variants; these few show what is meant. */
const MOST_ALTERNATIVES = 4;
/** In order of preference, in plain form. */
const USUAL = ["met", "missinget", "miss", "primet", "missing", "etmiss", "ptmiss", "puppimet", "pfmet"];
/** Words for one term of the missing momentum, or for what one detector alone, or no calibration, gives. */
const PARTIAL = /^(core|soft\w*|terms?|tk\w*|trk\w*|track\w*|calo\w*|chs|raw\w*|ref|cellout|assoc)$/;
/** ATLAS's analysis formats store this term, from which each analysis builds its own missing momentum. */
const CORE_TERM = /^MET_Core/;

type Doubt = "truth" | "part";

function doubtAbout(name: string): Doubt | undefined {
  return isTruth(name) ? "truth" : wordsOf(name).some((word) => PARTIAL.test(word)) ? "part" : undefined;
}

function rankOf({ name }: StoredObject): number {
  const usual = USUAL.indexOf(plain(name));
  return usual >= 0 ? usual : USUAL.length + [undefined, "part", "truth"].indexOf(doubtAbout(name));
}

function storedByRank({ content }: EventObjects): StoredObject[] {
  return content.objects.filter((object) => object.missing && object.complete).sort((a, b) => rankOf(a) - rankOf(b));
}

function declaredMissing({ content }: EventObjects): string | undefined {
  return content.declarations.find(({ name }) => MISSING_NAME.test(name))?.name;
}

/** What `miss` can name, the default first. */
export function missingMomenta(objects: EventObjects): string[] {
  const stored = objects.content.particles ? [SUMMED_MISSING] : storedByRank(objects).map(({ name }) => name);
  return [...new Set([declaredMissing(objects) ?? [], stored].flat())];
}

function coreTermOnly(name: string): string {
  return (
    `${name.replace(/\.m$/, "")} is only the core term of the missing momentum, which lacks the event's leptons, photons and jets. ` +
    "The whole must be rebuilt with ATLAS's METMaker from your calibrated objects, and stored beside them."
  );
}

function lackingMissing({ job, content }: EventObjects): Error {
  const partial = content.objects.find((object) => object.missing);
  if (partial) return incompleteObject(job, partial);
  return new Error(
    `${job.file.name} has no missing transverse momentum, which MT2 needs: no columns such as MET_pt with MET_phi, or ` +
      `pxMiss with pyMiss. If it has another name, give that with ${option("miss")}, or its columns with ` +
      `${howToBuild("met")}. ${SEE_COLUMNS}`,
  );
}

function usualMissing(objects: EventObjects): string {
  const { job, content } = objects;
  const declared = declaredMissing(objects);
  if (declared !== undefined || content.particles) return declared ?? SUMMED_MISSING;
  const ranked = storedByRank(objects);
  if (ranked.length === 0) throw lackingMissing(objects);
  const [first, ...others] = ranked.map(({ name }) => name);
  const core = ranked.find(({ name }) => CORE_TERM.test(name));
  if (core && doubtAbout(first))
    throw new Error(`${job.file.name} has no missing momentum: ${coreTermOnly(core.name)}`);
  if (others.length > 0 && rankOf(ranked[0]) >= USUAL.length && rankOf(ranked[1]) === rankOf(ranked[0])) {
    const advice = `Choose one, as in ${option("miss", first)}.`;
    throw new Refusal(`${job.file.name} has several missing momenta: ${listed([first, ...others])}. ${advice}`, {
      miss: first,
    });
  }
  const choice =
    others.length > 0 ? ` (${option("miss")} chooses another: ${listed(others, MOST_ALTERNATIVES, "or")})` : "";
  // pxMiss and pyMiss, the names of the API, need no remark.
  if (others.length > 0 || first !== "Miss") job.notes.add(`Missing momentum: ${first}${choice}.`);
  warnOfDefault(objects, first, others);
  return first;
}

function warnOfDefault({ job, content }: EventObjects, name: string, others: readonly string[]): void {
  const doubt = doubtAbout(name);
  if (doubt) {
    const what = doubt === "truth" ? "the generator's missing momentum" : "only a part of the missing momentum";
    const text = `By its name, ${name} is ${what}, but the file has none better. If it is meant, add ${option("miss", name)}.`;
    job.warnings.push({ text });
  }
  const { current } = content.layout;
  if (current && others.includes(current.miss)) {
    const text = `This file looks like ${current.era}, for which ${current.miss} is used in place of ${name}. To take it, add ${option("miss", current.miss)}.`;
    job.warnings.push({ text, remedy: { miss: current.miss } });
  }
}

/** What `miss` names, or else the file's usual missing momentum. */
export function missingMomentum(objects: EventObjects): PhysicsObject {
  const { job, content } = objects;
  const text = job.options.miss ?? usualMissing(objects);
  const terms = objects.terms(text, option("miss"));
  const core = terms.size === 1 && findObject(content.objects, text.replace(/\[\d+\]$/, ""));
  if (core && CORE_TERM.test(core.name)) job.warnings.push({ text: coreTermOnly(core.name) });
  job.definitions["missing momentum"] = text;
  return summed([...terms.keys()]);
}
