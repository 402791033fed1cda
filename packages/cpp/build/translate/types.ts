// Types, and the declarations of types, in the dialect of the safe path.
import ts from "typescript";
import { type Translation, refuse, spaceBefore } from "./translation";

const PLAIN_TYPES: Readonly<Record<string, string>> = {
  number: "double",
  boolean: "bool",
  "boolean | undefined": "Verdict",
  // The safe path counts doubles with these. Its long integers are inside Dyadic.
  bigint: "std::uint64_t",
  "readonly number[]": "const double*",
  T: "T",
};

export function spellType(type: ts.TypeNode, translation: Translation): string {
  if (Object.hasOwn(PLAIN_TYPES, type.getText())) return PLAIN_TYPES[type.getText()];
  if (ts.isTypeOperatorNode(type)) return spellType(type.type, translation);
  if (ts.isTupleTypeNode(type))
    return `std::array<${spellType(type.elements[0], translation)}, ${type.elements.length}>`;
  if (ts.isTypeReferenceNode(type)) return translation.spell(type.typeName) + spellArguments(type, translation);
  return refuse(type, "This type has no counterpart");
}

export function spellArguments(node: { typeArguments?: readonly ts.TypeNode[] }, translation: Translation): string {
  return node.typeArguments ? `<${node.typeArguments.map((type) => spellType(type, translation)).join(", ")}>` : "";
}

export function templateHead(
  node: { typeParameters?: readonly ts.TypeParameterDeclaration[] },
  more: string[] = [],
): string {
  const names = [...(node.typeParameters ?? []).map(({ name }) => name.text), ...more];
  return names.length > 0 ? `template <${names.map((name) => `class ${name}`).join(", ")}>\n` : "";
}

export function spellField(field: ts.PropertySignature | ts.PropertyDeclaration, translation: Translation): string {
  return `${spellType(field.type!, translation)} ${field.name.getText()};`;
}

export function spellTypeDeclaration(
  node: ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
  translation: Translation,
): string {
  const name = translation.spell(node.name);
  if (ts.isTypeAliasDeclaration(node))
    return `${templateHead(node)}using ${name} = ${spellType(node.type, translation)};`;
  const fields = node.members.filter(ts.isPropertySignature);
  return `${templateHead(node)}struct ${name} {${fields.map((field) => spaceBefore(field) + spellField(field, translation)).join("")}\n};`;
}
