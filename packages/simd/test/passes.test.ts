import { expect, test } from "vitest";
import { actionsOf } from "../build/passes";
import { parseText } from "../build/sources";

const read = (body) =>
  actionsOf(
    parseText("passes.ts", `function pass(e: State): void { ${body} } function inner(e: State) {}`).statements[0],
  );

test("rounds keep their first number, their limit and their condition", () => {
  const [rounds] = read("for (let round = 1; round < LIMIT && (e.open || e.late); round++) inner(e);");
  expect(rounds).toMatchObject({ kind: "rounds", first: "1", limit: "LIMIT", body: [{ kind: "pass", name: "inner" }] });
  expect(rounds.when.getText()).toBe("(e.open || e.late)");
});

test.each([
  ["while (e.open) inner(e);", /A pass holds only/],
  ["for (let round = 0; e.open; round++) inner(e);", /A pass holds only/],
  ["e.open = false;", /A pass holds only/],
  ["for (let round = 0; round < LIMIT && e.open || e.late; round++) inner(e);", /Put brackets/],
  ["missing(e);", /neither declares nor imports missing/],
])("%s is refused", (body, message) => {
  expect(() => read(body)).toThrow(message);
});
