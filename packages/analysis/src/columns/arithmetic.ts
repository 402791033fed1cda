// Arithmetic on whole columns. Each common operation has its own loop: a shared one would make a call for each value.
import { type BinaryLoop, type Formula, type UnaryLoop, binary, constant, unary } from "./formula";
import { truth } from "./loops";

const OPERATORS = {
  "+"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] + y[i];
  },
  "-"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] - y[i];
  },
  "*"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] * y[i];
  },
  "/"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] / y[i];
  },
  "%"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] % y[i];
  },
  "<"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] < y[i]);
  },
  "<="(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] <= y[i]);
  },
  ">"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] > y[i]);
  },
  ">="(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] >= y[i]);
  },
  "=="(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] === y[i]);
  },
  "!="(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = +(x[i] < y[i]) | +(x[i] > y[i]);
  },
  "&&"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = truth(x[i]) & truth(y[i]);
  },
  "||"(x, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = truth(x[i]) | truth(y[i]);
  },
} satisfies Record<string, BinaryLoop>;

export type Operator = keyof typeof OPERATORS;

export function operation(left: Formula, operator: Operator, right: Formula | number): Formula {
  return binary(OPERATORS[operator], left, typeof right === "number" ? constant(right) : right);
}

export function not(condition: Formula): Formula {
  return unary((x, out) => {
    for (let i = 0; i < out.length; i++) out[i] = 1 - truth(x[i]);
  }, condition);
}

export function allOf(conditions: readonly Formula[]): Formula {
  return conditions.length === 0 ? constant(1) : conditions.reduce((all, next) => operation(all, "&&", next));
}

export function abs(operand: Formula): Formula {
  return unary((x, out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.abs(x[i]);
  }, operand);
}

/** NaN stays. */
export function atLeastZero(operand: Formula): Formula {
  return unary((x, out) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.max(x[i], 0);
  }, operand);
}

/** Math.hypot is slower and differs between browsers, and no momentum in GeV comes near overflow. */
export function length(left: Formula, right: Formula): Formula {
  return binary(
    (x, y, out) => {
      for (let i = 0; i < out.length; i++) out[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
    },
    left,
    right,
  );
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
