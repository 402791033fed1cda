// The kernel's programs in C++: one template of all their steps and passes, and a description of each task.
import { join } from "node:path";
import { PROGRAMS, type Program, type Task } from "../../simd/build/programs";
import { ASSEMBLY, fieldsOf, parse, stateOf } from "../../simd/build/sources";
import { LANES } from "./translate/lanes";
import { Translation, indented, localName, titleCase } from "./translate/translation";
import { unsetFields } from "./unset-fields";

/** The tasks that the public interface needs, by program. */
const TASKS: Readonly<Record<string, readonly string[]>> = {
  mt2: ["solve", "exceeds"],
  momenta: ["split"],
  mt2w: ["solve"],
  topness: ["solve"],
  mct: ["corrected", "perpendicular"],
};

export function kernelSource(): string {
  const translation = new Translation(LANES);
  const tasks = PROGRAMS.flatMap((program) =>
    (TASKS[program.name] ?? []).map((name) => taskSource(program, name, program.tasks[name], translation)),
  );
  return `/** The steps and passes. \`Real\` holds one number in each lane, and \`Mask\` one truth value. */
template <class Real>
struct Kernel {
  using Mask = typename Real::Mask;

${indented(translation.toString())}
};

${tasks.join("\n\n")}`;
}

function taskSource(program: Program, name: string, task: Task, translation: Translation): string {
  const passes = parse(join(ASSEMBLY, program.passes));
  const state = stateOf(program);
  const unset = unsetFields(task, passes);
  const cleared = fieldsOf(state.declaration)
    .filter(({ name }) => unset.has(name.getText()))
    .map(({ name, type }) => {
      const value = type?.getText() === "boolean" ? "typename Real::Mask(false)" : "0.0";
      return `\n    e.${localName(name.getText())} = ${value};`;
    });
  const lines = (items: readonly string[], spell: (item: string, k: number) => string): string =>
    items.map((item, k) => `    ${spell(localName(item), k)}`).join("\n");
  return `struct ${titleCase(program.name)}${titleCase(name)}Task {
  static constexpr std::size_t kInputs = ${task.inputs.length};
  static constexpr std::size_t kOutputs = ${task.outputs.length};
  static constexpr int kAttempts = ${task.attempts.length};

  template <class Real>
  using State = typename Kernel<Real>::${translation.use(state.name, state.declaration.getSourceFile())};

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
${lines(task.inputs, (field, k) => `e.${field} = Real::load(columns[${k}] + first);`)}${cleared.join("")}
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
${lines(task.attempts, (pass, k) => `if (attempt == ${k}) Kernel<Real>::${translation.use(pass, passes)}(states);`)}
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
${lines(task.outputs, (field, k) => `e.${field}.store(columns[${k}] + first);`)}
  }
};`;
}
