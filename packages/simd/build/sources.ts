import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import type { Program } from "./programs";

export const ASSEMBLY: string = fileURLToPath(new URL("../assembly/", import.meta.url));

const parsed: Map<string, ts.SourceFile> = new Map();

export function parseText(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Each file once, so that a declaration is the same object wherever it is reached from. */
export function parse(path: string): ts.SourceFile {
  if (!parsed.has(path)) parsed.set(path, parseText(path, readFileSync(path, "utf8")));
  return parsed.get(path)!;
}

function sourceOf({ moduleSpecifier, parent }: ts.ImportDeclaration): ts.SourceFile {
  return parse(join(dirname(parent.getSourceFile().fileName), `${(moduleSpecifier as ts.StringLiteral).text}.ts`));
}

export function importsOf(file: ts.SourceFile): ts.SourceFile[] {
  return file.statements.filter(ts.isImportDeclaration).map(sourceOf);
}

/** Any function in such a file is a pass. All others are steps, or helpers of steps. */
export function holdsPasses(path: string): boolean {
  return basename(path).endsWith("passes.ts");
}

/** The declaration that a name in a file stands for, in that file or in the one that it is imported from. */
export function declarationOf(name: string, file: ts.SourceFile): ts.Statement {
  for (const statement of file.statements) {
    if (namesIn(statement).includes(name)) return statement;
    if (!ts.isImportDeclaration(statement)) continue;
    const bindings = statement.importClause?.namedBindings;
    const imported = bindings && ts.isNamedImports(bindings) && bindings.elements.find((one) => one.name.text === name);
    if (imported) return declarationOf((imported.propertyName ?? imported.name).text, sourceOf(statement));
  }
  throw new Error(`${file.fileName} neither declares nor imports ${name}.`);
}

export function namesIn(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map((one) => one.name.getText());
  const { name } = statement as ts.DeclarationStatement;
  return name ? [name.text] : [];
}

/** The class that the program's passes work on, and the module that it is in, from assembly/. */
export function stateOf(program: Program): { name: string; module: string; declaration: ts.ClassDeclaration } {
  const file = parse(join(ASSEMBLY, program.passes));
  const pass = declarationOf(Object.values(program.tasks)[0].attempts[0], file) as ts.FunctionDeclaration;
  const name = pass.parameters[0].type!.getText();
  const declaration = declarationOf(name, pass.getSourceFile()) as ts.ClassDeclaration;
  const module = declaration.getSourceFile().fileName.slice(ASSEMBLY.length, -".ts".length).replaceAll("\\", "/");
  return { name, module, declaration };
}

/** The fields of a state, after those of the state that it extends. */
export function fieldsOf(state: ts.ClassDeclaration): ts.PropertyDeclaration[] {
  const base = state.heritageClauses?.[0].types[0].getText();
  const inherited = base ? fieldsOf(declarationOf(base, state.getSourceFile()) as ts.ClassDeclaration) : [];
  return [...inherited, ...state.members.filter(ts.isPropertyDeclaration)];
}
