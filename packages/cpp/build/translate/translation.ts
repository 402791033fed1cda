// Turns TypeScript declarations into C++, together with all that they use. The text between the tokens is kept, so
// the result has the layout and the comments of its source. A dialect spells whatever differs between the languages.
import { basename, dirname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { declarationOf, importsOf, namesIn } from "../../../simd/build/sources";

export interface Dialect {
  /** Whether C++ has its own version of a file, by hand. */
  isHandWritten(path: string): boolean;
  /** A node in C++, or undefined to keep its tokens. */
  spell(node: ts.Node, translation: Translation): string | undefined;
}

const ROOT: string = fileURLToPath(new URL("../../../..", import.meta.url));
const { SyntaxKind: Kind } = ts;

const SAME_IN_ANY_DIALECT: Readonly<Record<string, string>> = {
  "===": "==",
  "!==": "!=",
  NaN: "kNaN",
  Infinity: "kInfinity",
  "Number.EPSILON": "std::numeric_limits<double>::epsilon()",
};
const CPP_KEYWORDS: RegExp = /^(and|auto|bool|char|double|float|int|long|not|or|short|signed|union|unsigned|using)$/;

export class Translation {
  private readonly texts: Map<ts.Statement, string> = new Map();
  private readonly names: Map<ts.Statement, string> = new Map();
  private readonly dialect: Dialect;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  /** Has a declaration of the file translated, and gives its name in C++. */
  use(name: string, file: ts.SourceFile): string {
    const declaration = declarationOf(name, file);
    if (this.dialect.isHandWritten(declaration.getSourceFile().fileName)) return name;
    if (!this.names.has(declaration)) {
      this.names.set(declaration, this.freeName(declaration));
      this.texts.set(declaration, commentsBefore(declaration) + this.spell(declaration));
    }
    return this.names.get(declaration)!;
  }

  spell(node: ts.Node): string {
    const spelt = this.dialect.spell(node, this);
    if (spelt !== undefined) return spelt;
    if (Object.hasOwn(SAME_IN_ANY_DIALECT, node.getText())) return SAME_IN_ANY_DIALECT[node.getText()];
    if (ts.isIdentifier(node)) return this.spellName(node);
    // Without the point C++ would divide integers.
    if (ts.isNumericLiteral(node)) return node.getText().replaceAll("_", "").replace(/^\d+$/, "$&.0");
    if (ts.isParenthesizedExpression(node) && ts.isConditionalExpression(node.expression)) {
      const inner = this.spell(node.expression);
      return inner.startsWith("select(") ? inner : `(${inner})`;
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.AsteriskAsteriskToken) {
      if (node.left.getText() !== "2") refuse(node, "Only powers of 2 are the same in every language");
      return `twoTo(${node.right.getText()})`;
    }
    // The languages' lists differ in whether a comma may end them.
    return this.spellTokens(node).replace(/,(\s*\))$/, "$1");
  }

  /** The parts of a node in C++, with the space and the comments between them. */
  spellTokens(node: ts.Node): string {
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child) && child.getWidth() > 0);
    if (children.length === 0) return node.getText();
    return children.map((child, k) => (k === 0 ? "" : spaceBefore(child)) + this.spell(child)).join("");
  }

  /** All that has been used, file by file, and each file after those that it imports. */
  toString(): string {
    const files = new Set<ts.SourceFile>();
    const add = (file: ts.SourceFile): void => {
      if (files.has(file)) return;
      importsOf(file).forEach(add);
      files.add(file);
    };
    for (const declaration of this.names.keys()) add(declaration.getSourceFile());
    const sections = [...files].flatMap((file) => {
      const texts = file.statements.flatMap((statement) => this.texts.get(statement) ?? []);
      const title = `// ---- ${relative(ROOT, file.fileName).replaceAll("\\", "/")}\n${headingOf(file)}`.trimEnd();
      return texts.length > 0 ? [title, ...texts] : [];
    });
    // Comments name constants too.
    return sections.join("\n\n").replace(/\b(?!STRANSVERSE)[A-Z]{2,}(_[A-Z]+)+\b/g, constantName);
  }

  private spellName(node: ts.Identifier): string {
    if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return localName(node.text);
    return isLocal(node.text, node) ? localName(node.text) : this.use(node.text, node.getSourceFile());
  }

  /** Modules keep their names apart, which one header cannot. */
  private freeName(declaration: ts.Statement): string {
    const [name] = namesIn(declaration);
    const plain = ts.isVariableStatement(declaration) ? constantName(name) : localName(name);
    const { fileName } = declaration.getSourceFile();
    const inFile = plain + titleCase(`in-${basename(fileName, ".ts")}`);
    const taken = [...this.names.values()];
    return [plain, inFile].find((one) => !taken.includes(one)) ?? inFile + titleCase(basename(dirname(fileName)));
  }
}

export function refuse(node: ts.Node, reason: string): never {
  throw new Error(`${reason}, so C++ cannot have this from ${node.getSourceFile().fileName}: ${node.getText()}`);
}

export function titleCase(words: string): string {
  return words.replace(/(?:^|[-_])([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

export function localName(name: string): string {
  return CPP_KEYWORDS.test(name) ? `${name}_` : name;
}

/** Names in capitals belong to the user's macros. */
function constantName(name: string): string {
  return `k${titleCase(name.toLowerCase())}`;
}

export function spaceBefore(node: ts.Node): string {
  return node.getSourceFile().text.slice(node.pos, node.getStart());
}

/** The spaces at the start of a node's line. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^ */.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))![0];
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

function headingOf(file: ts.SourceFile): string {
  return /^(\/\/.*\n)*/.exec(file.text)![0];
}

function commentsBefore(declaration: ts.Statement): string {
  const heading = declaration.pos === 0 ? headingOf(declaration.getSourceFile()) : "";
  return spaceBefore(declaration).slice(heading.length).trimStart();
}

function bindsName(binding: ts.BindingName, name: string): boolean {
  if (ts.isIdentifier(binding)) return binding.text === name;
  return binding.elements.some((element) => ts.isBindingElement(element) && bindsName(element.name, name));
}

/** Whether a function around the node declares the name. */
function isLocal(name: string, node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  const variables = ts.isBlock(node)
    ? node.statements.filter(ts.isVariableStatement).flatMap((statement) => statement.declarationList.declarations)
    : ts.isForStatement(node)
      ? (node.initializer as ts.VariableDeclarationList).declarations
      : ts.isFunctionLike(node)
        ? node.parameters
        : [];
  return variables.some((variable) => bindsName(variable.name, name)) || isLocal(name, node.parent);
}
