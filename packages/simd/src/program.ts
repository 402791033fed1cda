import { CAPACITY, COLUMN_BYTES } from "./layout";

export type Backend = "simd" | "scalar";

export interface KernelOptions {
  /** Runs the steps as plain JavaScript even where WebAssembly SIMD is at hand. */
  readonly backend?: "scalar";
}

/** One computation on buffers of its own, all of one length. NaN in the first output marks an unsolved event. */
export interface KernelTask {
  readonly inputs: readonly Float64Array[];
  readonly outputs: readonly Float64Array[];
  /** Writes the outputs of the first `count` events. Returns whether it solved them all. */
  readonly run: (count: number) => boolean;
  /** The first output of one event. It leaves the columns alone. */
  readonly runEvent: (...inputs: number[]) => number;
}

/** Tasks that share one WebAssembly module. Both backends give the same bits. */
export type KernelProgram<Task extends string> = Readonly<Record<Task, KernelTask>> & { readonly backend: Backend };

/** For each task, `task(count)`, which returns how many events it left unsolved, and `taskEvent(...inputs)`. */
export type Routines = Readonly<Record<string, (...inputs: number[]) => number>>;

interface Engine {
  readonly columns: readonly Float64Array[];
  readonly routines: Routines;
}

/** Each task's places among the program's columns. */
type Layouts<Task extends string> = Record<Task, { readonly inputs: number[]; readonly outputs: number[] }>;

/** What the build's module of each program calls. */
export function loadProgram<Task extends string>(
  wasmBase64: string,
  inJavaScript: (columns: readonly Float64Array[]) => Routines,
  columnCount: number,
  layouts: Layouts<Task>,
  options: KernelOptions,
): KernelProgram<Task> {
  const simd = options.backend === "scalar" ? undefined : simdEngine(wasmBase64, columnCount);
  const columns = simd?.columns ?? Array.from({ length: columnCount }, () => new Float64Array(CAPACITY));
  const routines = simd?.routines ?? inJavaScript(columns);

  const tasks = (Object.keys(layouts) as Task[]).map((name): [Task, KernelTask] => {
    const run = routines[name];
    return [
      name,
      {
        inputs: layouts[name].inputs.map((k) => columns[k]),
        outputs: layouts[name].outputs.map((k) => columns[k]),
        run: (count) => run(checked(count)) === 0,
        runEvent: routines[`${name}Event`],
      },
    ];
  });
  return { ...(Object.fromEntries(tasks) as Record<Task, KernelTask>), backend: simd ? "simd" : "scalar" };
}

/**
 * Undefined without WebAssembly or its SIMD instructions, where a page's security policy forbids it, or where a
 * limit on address space leaves no room for another memory.
 */
function simdEngine(wasmBase64: string, columnCount: number): Engine | undefined {
  let instance: WebAssembly.Instance;
  try {
    const bytes = Uint8Array.from(atob(wasmBase64), (character) => character.charCodeAt(0));
    instance = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  } catch {
    return undefined;
  }
  // The module never grows its memory, so these views stay valid.
  const { buffer } = instance.exports.memory as WebAssembly.Memory;
  const start: number = (instance.exports.columns as WebAssembly.Global).value;
  return {
    columns: Array.from(
      { length: columnCount },
      (_, k) => new Float64Array(buffer, start + k * COLUMN_BYTES, CAPACITY),
    ),
    routines: instance.exports as Routines,
  };
}

function checked(count: number): number {
  if (count >>> 0 === count && count <= CAPACITY) return count;
  throw new RangeError(`count must be a whole number from 0 to ${CAPACITY}, but is ${count}.`);
}
