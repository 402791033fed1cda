// Spells passes in AssemblyScript. Each takes a list of states, two events to a state, in place of one event.
import ts from "typescript";
import { type Action, actionsOf } from "../passes";
import { widenExpression } from "./widen";

export function widenPasses(file: ts.SourceFile, blockPairs: number): string {
  const lists: string[] = [];

  function newList(): string {
    lists.push(`LIST_${lists.length}`);
    return lists.at(-1)!;
  }

  function spell(actions: readonly Action[], list: string, state: string): string {
    const eachState = (from: string, body: string): string =>
      `for (let i = 0; i < ${from}_length; i++) { const e = load<${state}>(${from} + 4 * i); ${body} }`;
    // Always stores and then counts, so that there is no branch to mispredict. `to` may be `from`.
    const keep = (from: string, to: string, lanes: string): string =>
      `{ let kept = 0; ${eachState(from, `store<${state}>(${to} + 4 * kept, e); kept += <i32>v128.any_true(${lanes});`)} ${to}_length = kept; }`;
    const select = (lanes: string): { to: string; code: string } => {
      const to = newList();
      return { to, code: `let ${to}_length = 0; ${keep(list, to, lanes)}` };
    };

    function spellOne(action: Action): string {
      if (action.kind === "choice") {
        const lanes = widenExpression(action.when);
        const branches = [{ ...select(lanes), body: action.then }];
        if (action.otherwise.length > 0) branches.push({ ...select(`v128.not(${lanes})`), body: action.otherwise });
        const bodies = branches.map(({ to, body }) => `if (${to}_length > 0) {\n${spell(body, to, state)}\n}`);
        return [...branches.map(({ code }) => code), ...bodies].join("\n");
      }
      if (action.kind === "rounds") {
        const rounds = `for (let round = ${action.first}; round < <i32>${action.limit}`;
        if (!action.when) return `${rounds}; round++) {\n${spell(action.body, list, state)}\n}`;
        const lanes = widenExpression(action.when);
        const { to, code } = select(lanes);
        return `${code}\n${rounds} && ${to}_length > 0; round++) {\n${spell(action.body, to, state)}\n${keep(to, to, lanes)}\n}`;
      }
      return action.kind === "pass"
        ? `${action.name}(${list}, ${list}_length);`
        : eachState(list, `${action.name}(e);`);
    }
    return actions.map(spellOne).join("\n");
  }

  const statements = file.statements.map((statement) => {
    if (!ts.isFunctionDeclaration(statement)) return statement.getText();
    const body = spell(actionsOf(statement), "list", statement.parameters[0].type!.getText());
    return `export function ${statement.name!.text}(list: usize, list_length: i32): void {\n${body}\n}`;
  });
  const storage = lists.map((list) => `const ${list}: usize = memory.data(${4 * blockPairs}, 64);`);
  return [...storage, ...statements].join("\n");
}
