import { expect, test } from "vitest";
import { terminalFilter } from "../src/terminal";
import { folderWith, mt2 } from "./run";
import { HEADER, PUBLISHED_ROW } from "./tables";

const ESCAPES = "\x1b]0;title\x07\x9b2J\r\u202e";
const STEERING = /[^\P{Cc}\t\n]|\u202e/u;
const NAME = `a${ESCAPES}.csv`;
const FILES = { [NAME]: `note\x1b[2J,${HEADER}\n"${ESCAPES}",${PUBLISHED_ROW}` };
/** Makes the command take its standard output for a terminal. */
const TERMINAL = { NODE_OPTIONS: "--import=data:text/javascript,process.stdout.isTTY=true" };

test
  .skipIf(process.platform === "win32")
  .each([
    [["compute", NAME, NAME, "--keep", "note*"]],
    [["compute", NAME, "--keep", "note*", "--format", "jsonl", "-j", "2"]],
    [["compute", NAME, "--keep", "absent"]],
    [["compute", `lost${NAME}`]],
    [["inspect", NAME]],
    [["merge", NAME]],
    [[`--${ESCAPES}`]],
  ])("no control character reaches the terminal from %j", (args) => {
  const { stdout, stderr } = mt2(args, { cwd: folderWith(FILES), env: TERMINAL });
  expect(stdout + stderr).toMatch(/title/);
  expect(stdout + stderr).not.toMatch(STEERING);
});

test.skipIf(process.platform === "win32")("results that go elsewhere keep theirs", () => {
  expect(mt2(["compute", NAME, "--keep", "note*"], { cwd: folderWith(FILES) }).stdout).toContain(ESCAPES);
});

test("a character that spans two writes is kept or replaced whole", () => {
  const filter = terminalFilter();
  const bytes = [...Buffer.from("μ\x9b\t\n"), 0x9b];
  expect(bytes.map((byte) => filter(Uint8Array.of(byte))).join("")).toBe("μ\ufffd\t\n\ufffd");
});
