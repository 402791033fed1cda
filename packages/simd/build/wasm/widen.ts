// The steps are written once, as formulas for one event that are both TypeScript and AssemblyScript.
// AssemblyScript has no operators on vectors, so this spells each one as its two-lane instruction.
import ts from "typescript";
import { parseText } from "../sources";

const { SyntaxKind: Kind, factory } = ts;

const BINARY: ReadonlyMap<ts.SyntaxKind, string> = new Map([
  [Kind.PlusToken, "f64x2.add"],
  [Kind.MinusToken, "f64x2.sub"],
  [Kind.AsteriskToken, "f64x2.mul"],
  [Kind.SlashToken, "f64x2.div"],
  [Kind.LessThanToken, "f64x2.lt"],
  [Kind.LessThanEqualsToken, "f64x2.le"],
  [Kind.GreaterThanToken, "f64x2.gt"],
  [Kind.GreaterThanEqualsToken, "f64x2.ge"],
  [Kind.EqualsEqualsEqualsToken, "f64x2.eq"],
  [Kind.ExclamationEqualsEqualsToken, "f64x2.ne"],
  [Kind.AmpersandAmpersandToken, "v128.and"],
  [Kind.BarBarToken, "v128.or"],
]);

/** V8 spends three instructions on a constant vector, each time round a loop. assembly/multiples.ts takes fewer. */
const MULTIPLES: ReadonlyMap<string, string> = new Map([
  ["2", "timesTwo"],
  ["3", "timesThree"],
  ["4", "timesFour"],
]);

const CONSTANT_NAME: RegExp = /^([A-Z][A-Z_\d]+|NaN|Infinity)$/;

function call(name: string, ...args: ts.Node[]): ts.Expression {
  return factory.createCallExpression(factory.createIdentifier(name), undefined, args as ts.Expression[]);
}

function isConstant(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === Kind.MinusToken && isConstant(node.operand);
  return ts.isNumericLiteral(node) || (ts.isIdentifier(node) && CONSTANT_NAME.test(node.text));
}

function widenNode(node: ts.Node): ts.Node {
  // Constants of the module stay single numbers, and are spread over the lanes where they are used.
  if (ts.isImportDeclaration(node) || (ts.isVariableStatement(node) && ts.isSourceFile(node.parent))) return node;
  if (isConstant(node)) return call("f64x2.splat", node);
  if (node.kind === Kind.TrueKeyword || node.kind === Kind.FalseKeyword)
    return call("i64x2.splat", factory.createIdentifier(node.kind === Kind.TrueKeyword ? "-1" : "0"));
  if (node.kind === Kind.NumberKeyword || node.kind === Kind.BooleanKeyword)
    return factory.createTypeReferenceNode("v128");
  if (ts.isPropertyDeclaration(node))
    return factory.createPropertyDeclaration(
      undefined,
      node.name,
      undefined,
      factory.createTypeReferenceNode("v128"),
      undefined,
    );
  if (ts.isConditionalExpression(node))
    return call("v128.bitselect", ...[node.whenTrue, node.whenFalse, node.condition].map(widenNode));
  if (ts.isPrefixUnaryExpression(node) && node.operator === Kind.MinusToken)
    return call("f64x2.neg", widenNode(node.operand));
  if (ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken)
    return call("v128.not", widenNode(node.operand));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind !== Kind.EqualsToken) {
    const multiple = node.operatorToken.kind === Kind.AsteriskToken && MULTIPLES.get(node.left.getText());
    if (multiple) return call(multiple, widenNode(node.right));
    const instruction = BINARY.get(node.operatorToken.kind);
    if (instruction === undefined) throw new Error(`A step cannot use this operator: ${node.getText()}`);
    return call(instruction, widenNode(node.left), widenNode(node.right));
  }
  if (ts.isIfStatement(node) || ts.isIterationStatement(node, false) || ts.isSwitchStatement(node)) {
    throw new Error(`A step cannot branch, since both lanes take one path. Use "?:" in place of: ${node.getText()}`);
  }
  return ts.visitEachChild(node, widenNode, undefined);
}

const printer: ts.Printer = ts.createPrinter({ removeComments: true });

export function widenExpression(expression: ts.Expression): string {
  return printer.printNode(ts.EmitHint.Expression, widenNode(expression), expression.getSourceFile());
}

/** A step's source with every number widened to a vector of two. */
export function widen(source: string): string {
  return printer
    .printFile(widenNode(parseText("step.ts", source)) as ts.SourceFile)
    .replace(/^export class /gm, "@unmanaged $&");
}
