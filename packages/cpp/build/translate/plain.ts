// The dialect of the safe path: ordinary functions, on one event.
import ts from "typescript";
import { declarationOf } from "../../../simd/build/sources";
import { type Dialect, type Translation, indentOf, localName, refuse, spaceBefore, titleCase } from "./translation";
import { spellArguments, spellField, spellType, spellTypeDeclaration, templateHead } from "./types";

const { SyntaxKind: Kind } = ts;

const LIBRARY: Readonly<Record<string, string>> = {
  "Math.abs": "std::fabs",
  "Math.sign": "signOf",
  "Number.isNaN": "std::isnan",
  undefined: "Verdict()",
};

export const PLAIN: Dialect = {
  isHandWritten: (path) => /(dyadic|rank|scale)\.ts$/.test(path),
  spell: (node, translation) => spellDeclaration(node, translation) ?? spellExpression(node, translation),
};

function spellDeclaration(node: ts.Node, translation: Translation): string | undefined {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    return spellTypeDeclaration(node, translation);
  if (ts.isClassDeclaration(node)) {
    const members = node.members.map((member) => spaceBefore(member) + translation.spell(member));
    return `struct ${translation.spell(node.name!)} {${members.join("")}\n};`;
  }
  if (ts.isPropertyDeclaration(node)) return spellField(node, translation);
  if (ts.isConstructorDeclaration(node)) {
    const names = node.parameters.map(({ name }) => name.getText());
    if (node.body!.statements.some((statement, k) => statement.getText() !== `this.${names[k]} = ${names[k]};`))
      refuse(node, "A constructor may only store its parameters");
    const parameters = node.parameters.map(({ type }, k) => `${spellType(type!, translation)} ${names[k]}In`);
    return `${node.parent.name!.text}(${parameters.join(", ")}) : ${names.map((name) => `${name}(${name}In)`).join(", ")} {}`;
  }
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isArrowFunction(node))
    return spellFunction(node, translation);
  if (ts.isVariableDeclarationList(node)) return spellVariables(node, translation);
  if (ts.isVariableStatement(node)) return `${spellVariables(node.declarationList, translation)};`;
  return undefined;
}

function spellFunction(
  node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ArrowFunction,
  translation: Translation,
): string {
  const callables: string[] = [];
  const unpacked: string[] = [];
  const parameters = node.parameters.map(({ name, type }) => {
    if (!type) refuse(node, "Each parameter needs a type");
    if (ts.isFunctionTypeNode(type)) {
      callables.push(titleCase(name.getText()));
      return `${callables.at(-1)} ${name.getText()}`;
    }
    const spelt = ts.isTypeReferenceNode(type)
      ? `const ${spellType(type, translation)}&`
      : spellType(type, translation);
    if (!ts.isObjectBindingPattern(name)) return `${spelt} ${translation.spell(name)}`;
    const whole = /^\w+/.exec(type.getText())![0].toLowerCase();
    for (const part of name.elements)
      unpacked.push(`const auto& ${part.name.getText()} = ${whole}.${(part.propertyName ?? part.name).getText()};`);
    return `${spelt} ${whole}`;
  });
  const list = `(${parameters.join(", ")})`;
  const result = spellType(node.type ?? refuse(node, "A function needs a type for its result"), translation);
  const statements = ts.isBlock(node.body!)
    ? translation.spell(node.body)
    : `{ return ${translation.spell(node.body!)}; }`;
  const body = `{${unpacked.map((line) => `\n  ${indentOf(node)}${line}`).join("")}${statements.slice(1)}`;

  if (ts.isArrowFunction(node)) return `[&]${list} -> ${result} ${body}`;
  if (ts.isFunctionDeclaration(node))
    return `${templateHead(node, callables) || "inline "}${result} ${translation.spell(node.name!)}${list} ${body}`;
  const isStatic = node.modifiers?.some(({ kind }) => kind === Kind.StaticKeyword);
  const head = `${result} ${node.name.getText()}${list}`;
  return isStatic ? `static ${head} ${body}` : `${head} const ${body}`;
}

function spellVariables(list: ts.VariableDeclarationList, translation: Translation): string {
  const isConstant = list.flags & ts.NodeFlags.Const;
  const type = ts.isSourceFile(list.parent.parent) ? "constexpr auto" : isConstant ? "const auto" : "auto";
  const declare = (name: ts.Node, value: string): string => `${type} ${translation.spell(name)} = ${value}`;
  const lines = list.declarations.flatMap(({ name, initializer }) => {
    if (!initializer || ts.isObjectBindingPattern(name)) refuse(list, "This declaration has no counterpart");
    if (ts.isIdentifier(name)) return [declare(name, translation.spell(initializer))];
    const valueAt = (k: number): string =>
      ts.isArrayLiteralExpression(initializer)
        ? translation.spell(initializer.elements[k])
        : `${translation.spell(initializer)}[${k}]`;
    return name.elements.map((element, k) => declare(element, valueAt(k)));
  });
  return lines.join(`;\n${indentOf(list)}`);
}

function spellExpression(node: ts.Node, translation: Translation): string | undefined {
  const all = (nodes: readonly ts.Node[] = []): string => nodes.map((one) => translation.spell(one)).join(", ");
  if (Object.hasOwn(LIBRARY, node.getText())) return LIBRARY[node.getText()];
  if (ts.isBigIntLiteral(node)) return `std::uint64_t{${node.text.slice(0, -1)}}`;
  if (ts.isAsExpression(node)) return translation.spell(node.expression);
  if (ts.isArrayLiteralExpression(node)) return `arrayOf(${all(node.elements)})`;
  if (ts.isObjectLiteralExpression(node)) return spellObject(node, translation);
  if (ts.isNewExpression(node)) return `${translation.spell(node.expression)}(${all(node.arguments)})`;
  if (ts.isElementAccessExpression(node))
    return `${translation.spell(node.expression)}[${node.argumentExpression.getText()}]`;
  if (ts.isCallExpression(node) && node.expression.getText() === "Math.max")
    return `std::max({${all(node.arguments)}})`;
  if (ts.isCallExpression(node) && node.typeArguments)
    return `${translation.spell(node.expression)}${spellArguments(node, translation)}(${all(node.arguments)})`;
  if (ts.isPropertyAccessExpression(node) && /^(this|[A-Z]\w*)$/.test(node.expression.getText())) {
    if (node.expression.kind === Kind.ThisKeyword) return `this->${localName(node.name.text)}`;
    if (node.expression.getText() !== "Number") return `${translation.spell(node.expression)}::${node.name.text}`;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  if (node.operatorToken.kind === Kind.LessThanLessThanToken)
    return `std::ldexp(${translation.spell(node.left)}, static_cast<int>(${translation.spell(node.right)}))`;
  if (ts.isArrayLiteralExpression(node.left) && ts.isArrayLiteralExpression(node.right))
    return `std::tie(${all(node.left.elements)}) = std::make_tuple(${all(node.right.elements)})`;
  return undefined;
}

/** The interface of an object that a function returns, or that is a part of one. */
function interfaceOf(node: ts.ObjectLiteralExpression): ts.InterfaceDeclaration {
  const { parent } = node;
  const type = ts.isPropertyAssignment(parent)
    ? (interfaceOf(parent.parent).members[parent.parent.properties.indexOf(parent)] as ts.PropertySignature).type
    : ts.findAncestor(node, ts.isFunctionLike)?.type;
  if (!type || !ts.isTypeReferenceNode(type)) refuse(node, "This object has no interface");
  return declarationOf(type.typeName.getText(), type.getSourceFile()) as ts.InterfaceDeclaration;
}

/** C++11 gives the fields by their order alone. */
function spellObject(node: ts.ObjectLiteralExpression, translation: Translation): string {
  const namesOf = (fields: readonly ts.NamedDeclaration[]): string => fields.map(({ name }) => name?.getText()).join();
  if (namesOf(node.properties) !== namesOf(interfaceOf(node).members))
    refuse(node, "The fields are not in the order of their interface");
  const values = node.properties.map(
    (field) => spaceBefore(field) + translation.spell(ts.isPropertyAssignment(field) ? field.initializer : field.name!),
  );
  return `{${values.join(",")}${spaceBefore(node.getLastToken()!)}}`;
}
