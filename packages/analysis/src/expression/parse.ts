import jsep from "jsep";
import { option } from "../wording";

export type Node =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "text"; readonly value: string }
  /** With its dots: `Jet.PT` may be one column. */
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "index"; readonly of: string; readonly index: number }
  | { readonly type: "field"; readonly of: Node; readonly field: string }
  | { readonly type: "call"; readonly name: string; readonly operands: readonly Node[] }
  | { readonly type: "unary"; readonly operator: string; readonly operand: Node }
  | { readonly type: "binary"; readonly operator: string; readonly left: Node; readonly right: Node };

/** Far above any real selection, and far below what would exhaust the stack. */
const MAX_LENGTH = 4000;
const MAX_DEPTH = 100;
const TOO_DEEP = `it is nested more than ${MAX_DEPTH} deep`;

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];
const OPERATORS = [...COMPARISONS, "+", "-", "*", "/", "%", "&&", "||"];
/** Each means one thing in C++ or JavaScript and another in Python or ROOT. */
const INSTEAD: Readonly<Record<string, string>> = {
  "&": "&& (or bit(x, n) to test a bit)",
  "|": "||",
  "^": "pow(x, y)",
  "**": "pow(x, y)",
  "===": "==",
  "!==": "!=",
  "~": "!",
};

function refuseOperator(operator: string): never {
  throw new Error(`${operator} is not an operator here${operator in INSTEAD ? `; write ${INSTEAD[operator]}` : ""}`);
}

function isOrdering(node: Node): boolean {
  return node.type === "binary" && /^[<>]/.test(node.operator);
}

function convertBinary({ operator, ...sides }: jsep.BinaryExpression, depth: number): Node {
  if (!OPERATORS.includes(operator)) refuseOperator(operator);
  const node: Node = { type: "binary", operator, left: convert(sides.left, depth), right: convert(sides.right, depth) };
  if (isOrdering(node) && isOrdering(node.left)) {
    throw new Error("comparisons do not chain; write 20 < x && x < 50 for 20 < x < 50");
  }
  return node;
}

function convertMember({ object, property, computed }: jsep.MemberExpression, depth: number): Node {
  const of = convert(object, depth);
  const key = convert(property, depth);
  if (!computed && key.type === "name") {
    return of.type === "name"
      ? { type: "name", name: `${of.name}.${key.name}` }
      : { type: "field", of, field: key.name };
  }
  if (of.type !== "name" || key.type !== "number" || !Number.isInteger(key.value)) {
    throw new Error("an index follows a name and is a whole number from 0, as in Jet[0]");
  }
  return { type: "index", of: of.name, index: key.value };
}

function convertCall(call: jsep.CallExpression, depth: number): Node {
  const callee = convert(call.callee, depth);
  if (callee.type !== "name") throw new Error("only a function's name can stand before parentheses");
  const operands = call.arguments.map((operand) => convert(operand, depth));
  // The way to name a column whose name holds spaces or signs.
  if (callee.name === "column" && operands.length === 1 && operands[0].type === "text") {
    return { type: "name", name: operands[0].value };
  }
  return { type: "call", name: callee.name, operands };
}

function convert(expression: jsep.Expression, parentDepth: number): Node {
  const depth = parentDepth + 1;
  if (depth > MAX_DEPTH) throw new Error(TOO_DEEP);
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "string") return { type: "text", value: node.value };
      if (/^\d+$/.test(node.raw) && !Number.isSafeInteger(node.value)) {
        throw new Error(
          `${node.raw} is beyond 2^53, where doubles cannot tell neighbouring integers apart. Copy such a column with ${option("keep")}, and select on the output`,
        );
      }
      return node.value === null ? { type: "name", name: node.raw } : { type: "number", value: Number(node.value) };
    case "Identifier":
      return { type: "name", name: node.name };
    case "MemberExpression":
      return convertMember(node, depth);
    case "CallExpression":
      return convertCall(node, depth);
    case "UnaryExpression":
      if (!"+-!".includes(node.operator)) refuseOperator(node.operator);
      return { type: "unary", operator: node.operator, operand: convert(node.argument, depth) };
    case "BinaryExpression":
      return convertBinary(node, depth);
    default:
      throw new Error("it is not one expression; join conditions with && or ||, and negate with !");
  }
}

/** The parser recurses, so depth is checked before it runs. */
function checkSize(text: string): void {
  if (text.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character) && ++depth > MAX_DEPTH) throw new Error(TOO_DEEP);
    if (")]".includes(character)) depth--;
  }
}

/** Parses the text that `origin` names in messages. Nothing in it is ever run as code. */
export function parseExpression(text: string, origin: string): Node {
  try {
    checkSize(text);
    if (text.trim() === "") throw new Error("it is empty");
    return convert(jsep(text), 0);
  } catch (error) {
    const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
    const cause = (error as Error).message;
    const hint = cause.startsWith('Unexpected "="') ? "; compare with ==" : "";
    throw new Error(`Cannot read ${origin} "${shown}": ${cause}${hint}.`, { cause: error });
  }
}

/** The operands of a chain such as `a && b && c`. */
export function chained(node: Node, operator: string): Node[] {
  if (node.type !== "binary" || node.operator !== operator) return [node];
  return [...chained(node.left, operator), ...chained(node.right, operator)];
}

/** The parts of a text between its commas, but not those within brackets or quotes. */
export function commaSeparated(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|'[^']*'|./gs)) {
    if ("([".includes(token)) depth++;
    if (")]".includes(token)) depth--;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

function childrenOf(node: Node): readonly Node[] {
  if (node.type === "binary") return [node.left, node.right];
  if (node.type === "call") return node.operands;
  return node.type === "unary" ? [node.operand] : node.type === "field" ? [node.of] : [];
}

/** The names of the columns and objects in an expression, or those of its functions. */
export function namesIn(node: Node, type: "name" | "call" = "name"): string[] {
  const own = node.type === type ? [node.name] : node.type === "index" && type === "name" ? [node.of] : [];
  return [...own, ...childrenOf(node).flatMap((child) => namesIn(child, type))];
}
