// A pass is the order of the steps for one event, in a few forms that every back end can follow:
//
//   step(e);    otherPass(e);    if (e.open) … else …    for (let round = 0; round < ROUNDS && e.open; round++) …
//
// Vectors run each step as its own short loop over a block of events, so that the processor overlaps the square
// roots and divisions of neighbours. A condition keeps the vectors in which any lane meets it. The other lanes of
// such a vector ride along, so the steps under a condition must leave their outputs as they would have been.
import ts from "typescript";
import { declarationOf, holdsPasses } from "./sources";

export type Action =
  | { readonly kind: "step" | "pass"; readonly name: string }
  | { readonly kind: "choice"; readonly when: ts.Expression; readonly then: Action[]; readonly otherwise: Action[] }
  | {
      readonly kind: "rounds";
      readonly first: string;
      readonly limit: string;
      readonly when?: ts.Expression;
      readonly body: Action[];
    };

const ROUNDS: RegExp = /^for \(let round = (\d+); round < (\w+)(?: && .+?)?; round\+\+\)/s;

/** What a pass does, in order. */
export function actionsOf(pass: ts.FunctionDeclaration): Action[] {
  if (pass.parameters.length !== 1 || pass.parameters[0].name.getText() !== "e")
    throw new Error(`A pass takes one parameter, e, but ${pass.name?.text} does not.`);
  return actionsIn(pass.body);
}

function actionsIn(statement: ts.Statement | undefined): Action[] {
  if (!statement) return [];
  if (ts.isBlock(statement)) return statement.statements.flatMap(actionsIn);
  if (ts.isIfStatement(statement)) {
    const [then, otherwise] = [actionsIn(statement.thenStatement), actionsIn(statement.elseStatement)];
    return [{ kind: "choice", when: statement.expression, then, otherwise }];
  }
  const rounds = ROUNDS.exec(statement.getText());
  if (rounds && ts.isForStatement(statement)) {
    const when = afterLimit(statement.condition as ts.BinaryExpression);
    return [{ kind: "rounds", first: rounds[1], limit: rounds[2], when, body: actionsIn(statement.statement) }];
  }
  const name = /^(\w+)\(e\);$/.exec(statement.getText())?.[1];
  if (name) {
    const { fileName } = declarationOf(name, statement.getSourceFile()).getSourceFile();
    return [{ kind: holdsPasses(fileName) ? "pass" : "step", name }];
  }
  throw new Error(
    `A pass holds only "step(e);", "if" and "for (let round = 0; round < ROUNDS && e.open; round++)", not: ${statement.getText()}`,
  );
}

function afterLimit(condition: ts.BinaryExpression): ts.Expression | undefined {
  if (/^round < \w+$/.test(condition.getText())) return undefined;
  if (/^round < \w+$/.test(condition.left.getText())) return condition.right;
  throw new Error(`Put brackets around what follows the limit of the rounds in: ${condition.getText()}`);
}
