// The one list of the kernel's programs. Each becomes a WebAssembly module, a JavaScript engine and, if asked, C++.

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
  /** Whether the C++ header has it too. */
  readonly cpp: boolean;
}

const EVENT: string[] = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss", "mInvis1", "mInvis2"];

export const PROGRAMS: readonly Program[] = [
  {
    name: "mt2",
    passes: "passes.ts",
    tasks: {
      solve: { inputs: EVENT, outputs: ["result"], attempts: ["firstPass", "carefulPass"] },
      exceeds: { inputs: [...EVENT, "threshold"], outputs: ["result"], attempts: ["thresholdPass"] },
    },
    cpp: true,
  },
];

/** The tasks of a program share the columns that they both name. */
export function columnsOf(program: Program): string[] {
  return [...new Set(Object.values(program.tasks).flatMap((task) => [...task.inputs, ...task.outputs]))];
}
