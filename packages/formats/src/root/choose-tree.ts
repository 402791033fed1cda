import { InputError } from "../input-error";
import { type StoredObject, latest } from "./container";

const TREE_CLASSES = ["TTree", "TNtuple", "TNtupleD"];
/** What NanoAOD, Delphes and ATLAS call the tree of events, as opposed to those of runs or of metadata. */
const USUAL_NAMES = ["Events", "events", "Delphes", "mini", "analysis", "nominal", "CollectionTree"];
/** That of ATLAS's RNTuples, which counts only where none of the others is found. */
const LAST_USUAL_NAME = "EventData";

export interface TreeChoice {
  readonly tree: StoredObject;
  readonly trees: string[];
  readonly notes: string[];
}

export function isRNTuple({ key }: StoredObject): boolean {
  return key.fClassName.endsWith("::RNTuple");
}

/** `wanted` is a path, or `path;cycle` for an earlier save of a tree. */
export function chooseTree(fileName: string, objects: readonly StoredObject[], wanted?: string): TreeChoice {
  const candidates = objects.filter((object) => TREE_CLASSES.includes(object.key.fClassName) || isRNTuple(object));
  const paths = [...new Set(candidates.map(({ path }) => path))];
  if (paths.length === 0) throw new InputError(`${fileName} holds no tree of events, ${otherContent(objects)}.`);
  const name = wanted?.replace(/^\//, "") ?? evidentTree(fileName, paths);
  const tree = latest(candidates.filter(({ path, key }) => name === path || name === `${path};${key.fCycle}`));
  if (!tree) throw new InputError(`${fileName} has no tree "${name}". Its trees: ${paths.join(", ")}.`);
  const notes =
    wanted === undefined && paths.length > 1
      ? [`Took the tree "${name}" out of ${paths.join(", ")}; \`tree\` chooses another.`]
      : [];
  return { tree, trees: paths, notes };
}

function evidentTree(fileName: string, paths: readonly string[]): string {
  const usual = paths.filter((path) => USUAL_NAMES.includes(path.replace(/.*\//, "")));
  const likely = usual.length > 0 ? usual : paths.filter((path) => paths.length === 1 || path === LAST_USUAL_NAME);
  if (likely.length === 1) return likely[0];
  throw new InputError(
    `${fileName} has several trees: ${paths.join(", ")}. Choose one, as in \`tree: ${JSON.stringify(paths[0])}\`.`,
  );
}

function otherContent(objects: readonly StoredObject[]): string {
  const classes = [...new Set(objects.map(({ key }) => key.fClassName))];
  return classes.length > 0 ? `only objects of class ${classes.join(", ")}` : "nor anything else";
}
