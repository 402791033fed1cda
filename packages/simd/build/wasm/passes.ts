// Spells passes in AssemblyScript. Each takes a list of states, two events to a state, in place of one event.
import ts from "typescript";
import { type Action, actionsOf } from "../passes";
import { widenExpression } from "./widen";

/** A list, and the lanes for which a state belongs on it. */
interface Selection {
  readonly to: string;
  readonly lanes: string;
}

export function widenPasses(file: ts.SourceFile, blockPairs: number): string {
  const lists: string[] = [];

  function newList(): string {
    lists.push(`LIST_${lists.length}`);
    return lists.at(-1)!;
  }

  function spell(actions: readonly Action[], list: string, state: string): string {
    const eachState = (from: string, body: string): string =>
      `for (let at = ${from}, end = at + 4 * ${from}_length; at < end; at += 4) { const e = load<${state}>(at); ${body} }`;

    /** Fills each list with the states that have one of its lanes. It may be the list that they come from. */
    function sortInto(from: string, targets: readonly Selection[]): string {
      const each = (spell: (to: string, k: number) => string): string =>
        targets.map(({ to }, k) => spell(to, k)).join(" ");
      const tests = each((_, k) => `const wanted${k} = <i32>v128.any_true(${targets[k].lanes});`);
      // Always stores and then counts, so that there is no branch to mispredict.
      const appends = each((to, k) => `store<${state}>(4 * kept${k}, e, ${to}); kept${k} += wanted${k};`);
      return `{ ${each((_, k) => `let kept${k} = 0;`)} ${eachState(from, tests + appends)} ${each((to, k) => `${to}_length = kept${k};`)} }`;
    }

    function select(...conditions: string[]): { targets: Selection[]; code: string } {
      const targets = conditions.map((lanes) => ({ to: newList(), lanes }));
      return { targets, code: targets.map(({ to }) => `let ${to}_length = 0; `).join("") + sortInto(list, targets) };
    }

    function spellOne(action: Action): string {
      if (action.kind === "choice") {
        const lanes = widenExpression(action.when);
        const { targets, code } = action.otherwise.length > 0 ? select(lanes, `v128.not(${lanes})`) : select(lanes);
        const branches = targets.map(
          ({ to }, k) => `if (${to}_length > 0) {\n${spell([action.then, action.otherwise][k], to, state)}\n}`,
        );
        return [code, ...branches].join("\n");
      }
      if (action.kind === "rounds") {
        const rounds = `for (let round = ${action.first}; round < <i32>${action.limit}`;
        if (!action.when) return `${rounds}; round++) {\n${spell(action.body, list, state)}\n}`;
        const { targets, code } = select(widenExpression(action.when));
        const [{ to }] = targets;
        return `${code}\n${rounds} && ${to}_length > 0; round++) {\n${spell(action.body, to, state)}\n${sortInto(to, targets)}\n}`;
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
