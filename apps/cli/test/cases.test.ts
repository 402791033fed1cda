// Small files on which a plausible guess gives a wrong result.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { split } from "shlex";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { rowsOf } from "./run";

const FOLDER = fileURLToPath(new URL("cases/", import.meta.url));
const CASES = JSON.parse(readFileSync(`${FOLDER}cases.json`, "utf8"));

test.for(CASES)("mt2 $run", async ({ run, columns = {}, refuses, warns, says, prints }) => {
  const args = split(run);
  const { status, stdout, stderr } = await mt2Here(args, FOLDER);
  const said = stderr.replaceAll(args[1], "");
  expect(status, stderr).toBe(refuses ? 1 : 0);
  const rows = rowsOf(stdout.replace(/^#.*\n/gm, ""));
  for (const [name, values] of Object.entries(columns)) {
    expect(rows.map((row) => Number(row[name]))).toEqual(values.map((value) => expect.closeTo(value, 6)));
  }
  const message = refuses ?? says ?? (warns && `Warning.*(${warns})`);
  if (message) expect(said).toMatch(new RegExp(message, "i"));
  if (prints) expect(stdout).toMatch(new RegExp(prints, "m"));
});
