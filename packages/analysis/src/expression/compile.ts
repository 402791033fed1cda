import { type Operator, abs, combined, length, mapped, not, operation } from "../columns/arithmetic";
import { type Formula, constant, formula } from "../columns/formula";
import type { Chunk } from "../columns/rows";
import { didYouMean, listed } from "../wording";
import type { Node } from "./parse";

export type Reference = Extract<Node, { type: "name" | "index" | "field" }>;

/** What the names of an expression mean. Its rows are events, or objects. */
export interface Scope {
  value(reference: Reference): Formula;
  /** A text column, for the whole batch. */
  text?(name: string): (chunk: Chunk) => readonly string[];
  /** Those that take objects in place of numbers. */
  readonly functions: Readonly<Record<string, (operands: readonly Node[]) => Formula>>;
}

/** From 0 to π. */
export function deltaPhi(x: number, y: number): number {
  const difference = Math.abs(x - y) % (2 * Math.PI);
  return Math.min(difference, 2 * Math.PI - difference);
}

const ofOne = (of: (x: number) => number) => (x: Formula) => mapped(x, of);
const ofTwo = (of: (x: number, y: number) => number) => (x: Formula, y: Formula) => combined(x, y, of);

/** Each takes as many numbers as it has parameters. */
const FUNCTIONS: Readonly<Record<string, (...operands: Formula[]) => Formula>> = {
  abs,
  sqrt: ofOne(Math.sqrt),
  exp: ofOne(Math.exp),
  log: ofOne(Math.log),
  sin: ofOne(Math.sin),
  cos: ofOne(Math.cos),
  sign: ofOne(Math.sign),
  min: ofTwo(Math.min),
  max: ofTwo(Math.max),
  pow: ofTwo(Math.pow),
  hypot: ofTwo(Math.hypot),
  bit: ofTwo((x, n) => Math.floor(x / 2 ** n) % 2),
  deltaPhi: ofTwo(deltaPhi),
  deltaR: (eta1, phi1, eta2, phi2) => length(operation(eta1, "-", eta2), combined(phi1, phi2, deltaPhi)),
};

function compileCall({ name, operands }: Extract<Node, { type: "call" }>, scope: Scope): Formula {
  const ofNumbers = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  if (ofNumbers?.length === operands.length) return ofNumbers(...operands.map((node) => compile(node, scope)));
  if (Object.hasOwn(scope.functions, name)) return scope.functions[name](operands);
  if (ofNumbers) {
    throw new Error(`${name} takes ${ofNumbers.length === 1 ? "one number" : "two numbers"}, not ${operands.length}.`);
  }
  const names = Object.keys({ ...FUNCTIONS, ...scope.functions });
  throw new Error(
    `"${name}" is not a function.${didYouMean(name, names)} The functions are ${listed(names, Infinity)}.`,
  );
}

function compileBinary({ operator, left, right }: Extract<Node, { type: "binary" }>, scope: Scope): Formula {
  const [name, text] = left.type === "text" ? [right, left] : [left, right];
  if (scope.text && name.type === "name" && text.type === "text" && (operator === "==" || operator === "!=")) {
    const column = scope.text(name.name);
    const isEqual = formula((rows) => {
      const [texts, out] = [column(rows.chunk), rows.column()];
      for (let i = 0; i < out.length; i++) out[i] = +(texts[rows.chunk.start + rows.index[i]] === text.value);
      return out;
    });
    return operator === "==" ? isEqual : not(isEqual);
  }
  return operation(compile(left, scope), operator as Operator, compile(right, scope));
}

/** A condition gives 1 or 0. */
export function compile(node: Node, scope: Scope): Formula {
  switch (node.type) {
    case "number":
      return constant(node.value);
    case "text":
      throw new Error(`The text "${node.value}" can only be compared with a text column, by == or !=.`);
    case "unary": {
      const operand = compile(node.operand, scope);
      return node.operator === "!" ? not(operand) : node.operator === "-" ? operation(operand, "*", -1) : operand;
    }
    case "binary":
      return compileBinary(node, scope);
    case "call":
      return compileCall(node, scope);
    default:
      return scope.value(node);
  }
}
