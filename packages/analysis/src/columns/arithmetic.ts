// Arithmetic on whole columns.
import { loops } from "./compiled";
import { type BinaryLoop, type Formula, type UnaryLoop, binary, constant, unary } from "./formula";

const OPERATORS = {
  "+": loops.add,
  "-": loops.subtract,
  "*": loops.multiply,
  "/": loops.divide,
  "%"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] % y[i];
  },
  "<": loops.isLess,
  "<=": loops.isAtMost,
  ">": (x, y, out) => loops.isLess(y, x, out),
  ">=": (x, y, out) => loops.isAtMost(y, x, out),
  "==": loops.isEqual,
  "!=": loops.isUnequal,
  "&&": loops.both,
  "||": loops.either,
} satisfies Record<string, BinaryLoop>;

export type Operator = keyof typeof OPERATORS;

export function operation(left: Formula, operator: Operator, right: Formula | number): Formula {
  return binary(OPERATORS[operator], left, typeof right === "number" ? constant(right) : right);
}

export function not(condition: Formula): Formula {
  return unary(loops.not, condition);
}

export function allOf(conditions: readonly Formula[]): Formula {
  return conditions.length === 0 ? constant(1) : conditions.reduce((all, next) => operation(all, "&&", next));
}

export function abs(operand: Formula): Formula {
  return unary(loops.absolute, operand);
}

/** NaN stays. */
export function atLeastZero(operand: Formula): Formula {
  return unary(loops.atLeastZero, operand);
}

export function length(left: Formula, right: Formula): Formula {
  return binary(loops.length, left, right);
}

/** For what is too rare, or too slow in itself, to deserve a loop of its own. */
export function mapped(operand: Formula, of: (x: number) => number): Formula {
  const loop: UnaryLoop = (x, out) => {
    for (let i = 0; i < out.length; i++) out[i] = of(x[i]);
  };
  return unary(loop, operand);
}

export function combined(left: Formula, right: Formula, of: (x: number, y: number) => number): Formula {
  const loop: BinaryLoop = (x, y, out) => {
    for (let i = 0; i < out.length; i++) out[i] = of(x[i], y[i]);
  };
  return binary(loop, left, right);
}
