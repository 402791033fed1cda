// The dialect of the steps and passes. They become members of a template over `Real`, a number in each lane.
import ts from "typescript";
import { holdsPasses } from "../../../simd/build/sources";
import { spellPass } from "./passes";
import { type Dialect, type Translation, indentOf, localName, refuse, spaceBefore } from "./translation";

const { SyntaxKind: Kind } = ts;

export const LANES: Dialect = {
  isHandWritten: (path) => /steps[\\/]lane\.ts$/.test(path),
  spell(node, translation) {
    if (node.kind === Kind.NumberKeyword) return "Real";
    if (node.kind === Kind.BooleanKeyword) return "Mask";
    if (node.kind === Kind.TrueKeyword || node.kind === Kind.FalseKeyword) return `Mask(${node.getText()})`;
    if (ts.isConditionalExpression(node)) return spellChoice(node, translation);
    if (ts.isVariableStatement(node)) return spellVariables(node, translation);
    if (ts.isFunctionDeclaration(node)) return spellFunction(node, translation);
    if (ts.isClassDeclaration(node)) return spellState(node, translation);
    // Compilers warn of && inside || without brackets.
    if (isOperation(node, Kind.AmpersandAmpersandToken) && isOperation(node.parent, Kind.BarBarToken))
      return `(${translation.spellTokens(node)})`;
    return undefined;
  },
};

function isOperation(node: ts.Node, operator: ts.SyntaxKind): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

function spellChoice(node: ts.ConditionalExpression, translation: Translation): string {
  const [when, then, otherwise] = [node.condition, node.whenTrue, node.whenFalse].map((one) => translation.spell(one));
  return `select(${when},${spaceBefore(node.questionToken)}${then},${spaceBefore(node.colonToken)}${otherwise})`;
}

/** Whether an expression of a step is true or false, and not a number. */
function isCondition(node: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(node)) return isCondition(node.expression);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === Kind.ExclamationToken;
  return ts.isBinaryExpression(node) && /[<>=&|]/.test(node.operatorToken.getText());
}

function spellVariables(node: ts.VariableStatement, translation: Translation): string {
  const qualifier = node.declarationList.flags & ts.NodeFlags.Const ? "const " : "";
  const lines = node.declarationList.declarations.map(({ name, initializer }) => {
    if (!initializer || !ts.isIdentifier(name)) refuse(node, "A variable of a step is one name with a value");
    // `auto` would make a bare double of a constant, and so lose its lanes.
    const isPlain = /^[-+*/ \d.A-Z_]+$|^-?(NaN|Infinity)$/.test(initializer.getText());
    const local = qualifier + (isCondition(initializer) ? "Mask" : isPlain ? "Real" : "auto");
    const type = ts.isSourceFile(node.parent) ? "static constexpr double" : local;
    return `${type} ${translation.spell(name)} =${spaceBefore(initializer)}${translation.spell(initializer)};`;
  });
  return lines.join(`\n${indentOf(node)}`);
}

function spellFunction(node: ts.FunctionDeclaration, translation: Translation): string {
  if (holdsPasses(node.getSourceFile().fileName)) return spellPass(node, translation);
  const parameters = node.parameters.map(({ name, type }) => {
    if (!type) refuse(node, "Each parameter of a step needs a type");
    const isState = ts.isTypeReferenceNode(type);
    const declared = `${isState ? translation.spell(type.typeName) : translation.spell(type)}& ${translation.spell(name)}`;
    const isWritten = isState && node.type?.kind === Kind.VoidKeyword;
    return isWritten ? declared : `const ${declared}`;
  });
  const [result, name, body] = [node.type!, node.name!, node.body!].map((part) => translation.spell(part));
  return `STRANSVERSE_STEP ${result} ${name}(${parameters.join(", ")}) ${body}`;
}

function spellState(node: ts.ClassDeclaration, translation: Translation): string {
  const base = node.heritageClauses?.[0].types[0].expression;
  const fields = node.members.filter(ts.isPropertyDeclaration).map((field) => {
    return `${spaceBefore(field)}${translation.spell(field.type!)} ${localName(field.name.getText())};`;
  });
  return `struct ${translation.spell(node.name!)}${base ? ` : ${translation.spell(base)}` : ""} {${fields.join("")}\n};`;
}
