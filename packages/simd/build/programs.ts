// The one list of the kernel's programs. Each becomes a WebAssembly module and a JavaScript engine.
// packages/cpp/build/kernel.ts names the tasks that become C++ too.

export interface Task {
  /** Fields of the state that are read from columns, in the order of the arguments. No step may write them. */
  readonly inputs: readonly string[];
  /** Fields of the state that are written to columns. NaN in the first marks an event that is not solved. */
  readonly outputs: readonly string[];
  /** Exported passes. The first takes every event; each later one starts afresh on those that are not yet solved. */
  readonly attempts: readonly string[];
}

export interface Program {
  /** The build writes `createNameProgram` to src/name.generated.ts. */
  readonly name: string;
  /** The file of its passes, from assembly/. Their parameter's class is the program's state. */
  readonly passes: string;
  readonly tasks: Readonly<Record<string, Task>>;
}

const EVENT: string[] = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss", "mInvis1", "mInvis2"];
const SOLVED_EVENT: string[] = [...EVENT, "mt2"];
const SPLITTING: string[] = ["method", "pxInvis1", "pyInvis1", "pxInvis2", "pyInvis2"];
/** What the gradient of a balanced event is made of. */
const CONTACT: string[] = ["sideA", "nx", "ny", "rhoA", "sigmaA", "rhoB", "sigmaB"];

const MISS: string[] = ["pxMiss", "pyMiss"];
const fourVectors = (...names: string[]): string[] =>
  names.flatMap((name) => ["m", "px", "py", "pz"].map((part) => part + name));
const MCT_EVENT: string[] = [
  "mVis1",
  "px1",
  "py1",
  "pz1",
  "mVis2",
  "px2",
  "py2",
  "pz2",
  ...fourVectors("Down"),
  ...MISS,
];

export const PROGRAMS: readonly Program[] = [
  {
    name: "mt2",
    passes: "passes.ts",
    tasks: {
      solve: { inputs: EVENT, outputs: ["result"], attempts: ["firstPass", "carefulPass"] },
      exceeds: { inputs: [...EVENT, "threshold"], outputs: ["result"], attempts: ["thresholdPass"] },
    },
  },
  {
    name: "momenta",
    passes: "momenta/passes.ts",
    tasks: {
      classify: { inputs: SOLVED_EVENT, outputs: ["method"], attempts: ["methodPass"] },
      split: { inputs: SOLVED_EVENT, outputs: SPLITTING, attempts: ["splitPass"] },
      touch: { inputs: SOLVED_EVENT, outputs: [...SPLITTING, ...CONTACT], attempts: ["splitPass"] },
    },
  },
  {
    name: "polar",
    passes: "polar/passes.ts",
    tasks: {
      transverse: { inputs: ["pt", "phi"], outputs: ["px", "py"], attempts: ["transversePass"] },
      reduced: { inputs: ["pt", "whole", "rest", "tail"], outputs: ["px", "py"], attempts: ["reducedPass"] },
      longitudinal: { inputs: ["pt", "eta"], outputs: ["pz"], attempts: ["longitudinalPass"] },
    },
  },
  {
    name: "pair",
    passes: "pair/passes.ts",
    tasks: { sum: { inputs: fourVectors("1", "2"), outputs: ["mass", "px", "py", "pz"], attempts: ["sumPass"] } },
  },
  {
    name: "mt2w",
    passes: "mt2w/passes.ts",
    tasks: {
      solve: {
        inputs: [...fourVectors("Lepton", "B1", "B2"), ...MISS, "mW"],
        outputs: ["result"],
        attempts: ["mt2wPass"],
      },
    },
  },
  {
    name: "topness",
    passes: "topness/passes.ts",
    tasks: {
      solve: {
        inputs: [...fourVectors("Lepton", "B"), ...MISS, "mW", "mTop", "widthW", "widthTop"],
        outputs: ["result"],
        attempts: ["newtonPass", "ellipsoidPass"],
      },
    },
  },
  {
    name: "mct",
    passes: "mct/passes.ts",
    tasks: {
      corrected: { inputs: [...MCT_EVENT, "sqrtS"], outputs: ["result"], attempts: ["correctedPass"] },
      perpendicular: { inputs: MCT_EVENT, outputs: ["result"], attempts: ["perpendicularPass"] },
    },
  },
];

/** The tasks of a program share the columns that they both name. */
export function columnsOf(program: Program): string[] {
  return [...new Set(Object.values(program.tasks).flatMap((task) => [...task.inputs, ...task.outputs]))];
}
