// A vector that skips a branch leaves that branch's fields unset, and a later step may read them only to discard
// them. C++ must not read what is unset, and clearing whole states would cost a tenth of the time.
import ts from "typescript";
import { type Action, actionsOf } from "../../simd/build/passes";
import type { Task } from "../../simd/build/programs";
import { declarationOf } from "../../simd/build/sources";
import { LANES } from "./translate/lanes";

/** The fields of its state that a task may read before it has written them. */
export function unsetFields(task: Task, passes: ts.SourceFile): Set<string> {
  const unset = new Set<string>();
  const read = (field: string, written: Set<string>): void => void (written.has(field) || unset.add(field));

  function call(name: string, file: ts.SourceFile, written: Set<string>): void {
    const callee = declarationOf(name, file) as ts.FunctionDeclaration;
    if (!LANES.isHandWritten(callee.getSourceFile().fileName)) evaluate(callee.body!, written);
  }

  function evaluate(node: ts.Node, written: Set<string>): void {
    const isStore = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isStore && ts.isPropertyAccessExpression(node.left)) {
      evaluate(node.right, written);
      written.add(node.left.name.text);
      return;
    }
    if (ts.isPropertyAccessExpression(node)) read(node.name.text, written);
    node.forEachChild((child) => evaluate(child, written));
    if (ts.isCallExpression(node)) call(node.expression.getText(), node.getSourceFile(), written);
  }

  /** Gives the fields that are certain to be written afterwards. */
  function follow(actions: readonly Action[], file: ts.SourceFile, before: ReadonlySet<string>): Set<string> {
    let written = new Set(before);
    for (const action of actions) {
      if (action.kind === "choice") {
        evaluate(action.when, written);
        const otherwise = follow(action.otherwise, file, written);
        written = new Set([...follow(action.then, file, written)].filter((field) => otherwise.has(field)));
      } else if (action.kind === "rounds") {
        if (action.when) evaluate(action.when, written);
        follow(action.body, file, written);
      } else if (action.kind === "step") {
        call(action.name, file, written);
      } else {
        const pass = declarationOf(action.name, file) as ts.FunctionDeclaration;
        written = follow(actionsOf(pass), pass.getSourceFile(), written);
      }
    }
    return written;
  }

  for (const name of task.attempts) {
    const written = follow([{ kind: "pass", name }], passes, new Set(task.inputs));
    for (const field of task.outputs) read(field, written);
  }
  return unset;
}
