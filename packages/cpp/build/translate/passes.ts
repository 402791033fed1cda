// Spells a pass twice: for one state, as it is written, and for a list of states, with a loop for each step.
import type ts from "typescript";
import { type Action, actionsOf } from "../../../simd/build/passes";
import { type Translation, indented } from "./translation";

export function spellPass(pass: ts.FunctionDeclaration, translation: Translation): string {
  const named = (name: string): string => (/^\d+$/.test(name) ? name : translation.use(name, pass.getSourceFile()));
  const block = (head: string, lines: readonly string[]): string => `${head} {\n${indented(lines.join("\n"))}\n}`;
  const rounds = (action: Action & { kind: "rounds" }, condition?: string): string =>
    `for (int round = ${action.first}; round < ${named(action.limit)}${condition ? ` && ${condition}` : ""}; round++)`;

  function forOne(action: Action): string {
    if (action.kind === "rounds")
      return block(rounds(action, action.when && `any(${translation.spell(action.when)})`), action.body.map(forOne));
    if (action.kind !== "choice") return `${named(action.name)}(e);`;
    const then = block(`if (any(${translation.spell(action.when)}))`, action.then.map(forOne));
    return action.otherwise.length > 0 ? block(`${then} else`, action.otherwise.map(forOne)) : then;
  }

  let lists = 0;
  function forList(actions: readonly Action[], list: string): string[] {
    const choose = (lanes: string): [name: string, lines: string[]] => {
      const name = `chosen${++lists}`;
      return [name, [`List<S> ${name};`, `for (S& e : ${list}) ${name}.addIf(any(${lanes}), e);`]];
    };
    return actions.flatMap((action): string[] => {
      if (action.kind === "choice") {
        const lanes = translation.spell(action.when);
        const branches = [{ chosen: choose(lanes), body: action.then }];
        if (action.otherwise.length > 0) branches.push({ chosen: choose(`!(${lanes})`), body: action.otherwise });
        return [
          ...branches.flatMap(({ chosen }) => chosen[1]),
          ...branches.map(({ chosen: [name], body }) => block(`if (!${name}.empty())`, forList(body, name))),
        ];
      }
      if (action.kind === "rounds") {
        if (!action.when) return [block(rounds(action), forList(action.body, list))];
        const lanes = translation.spell(action.when);
        const [name, lines] = choose(lanes);
        const refill = `for (S& e : ${name}.takeAll()) ${name}.addIf(any(${lanes}), e);`;
        return [...lines, block(rounds(action, `!${name}.empty()`), [...forList(action.body, name), refill])];
      }
      const name = named(action.name);
      return [action.kind === "pass" ? `${name}(${list});` : `for (S& e : ${list}) ${name}(e);`];
    });
  }

  const head = `STRANSVERSE_STEP void ${translation.spell(pass.name!)}`;
  const actions = actionsOf(pass);
  return [
    block(`${head}(${named(pass.parameters[0].type!.getText())}& e)`, actions.map(forOne)),
    block(`template <class S>\n${head}(const List<S>& states)`, forList(actions, "states")),
  ].join("\n");
}
