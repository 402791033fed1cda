import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ENTRY, folderWith, mt2 } from "./run";
import { ONE_EVENT, manyRows, table } from "./tables";

const LONG = table(manyRows(60_000));
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");

/** Runs a shell script in which `mt2` is the built command. */
function shell(script: string, cwd: string) {
  const env = { ...process.env, NODE: process.execPath, ENTRY };
  return spawnSync("sh", ["-c", `mt2() { "$NODE" "$ENTRY" "$@"; }; ${script}`], {
    cwd,
    env,
    encoding: "utf8",
    timeout: 100_000,
  });
}

test("a failed run leaves an existing output as it was, and nothing beside it", () => {
  const cwd = folderWith({ "in.csv": `${LONG}oops\n`, "out.csv": "earlier" });
  expect(mt2(["compute", "in.csv", "-o", "out.csv"], { cwd }).status).toBe(1);
  expect([read(cwd, "out.csv"), fs.readdirSync(cwd).sort()]).toEqual(["earlier", ["in.csv", "out.csv"]]);
});

test("an output in a folder that does not exist is an error that names it", () => {
  const { status, stderr } = mt2(["compute", "-o", "no/out.csv", "-q"], { cwd: folderWith(), input: ONE_EVENT });
  expect([status, stderr]).toEqual([1, "mt2: Cannot write no/out.csv: there is no such file or folder.\n"]);
});

describe.skipIf(process.platform === "win32")("on a POSIX system", () => {
  test.each(["SIGINT", "SIGTERM"] as const)(
    "%s removes the partial output and keeps the earlier one",
    async (signal) => {
      const cwd = folderWith({ "out.csv": "earlier" });
      const child = spawn(process.execPath, [ENTRY, "compute", "-o", "out.csv"], {
        cwd,
        stdio: ["pipe", "ignore", "ignore"],
      });
      // Standard input stays open, so the run cannot finish.
      child.stdin.on("error", () => {}).write(LONG);
      await vi.waitUntil(() => fs.readdirSync(cwd).length === 2, { timeout: 60_000 });
      child.kill(signal);
      expect(await once(child, "exit")).toEqual([null, signal]);
      expect([read(cwd, "out.csv"), fs.readdirSync(cwd)]).toEqual(["earlier", ["out.csv"]]);
    },
  );

  test.each([
    ["simulate", "top", "-n", "1000000000", "-o", "out.lhe"],
    ["compute", ...Array(2_000).fill("in.csv"), "-j", "2", "-o", "out.arrow"],
  ])("SIGINT ends %s while it is busy", async (...args) => {
    const cwd = folderWith({ "in.csv": LONG });
    const child = spawn(process.execPath, [ENTRY, ...args], { cwd, stdio: "ignore" });
    onTestFinished(() => void child.kill("SIGKILL"));
    const isWriting = (name) => name !== "in.csv" && fs.statSync(join(cwd, name)).size > 0;
    await vi.waitUntil(() => fs.readdirSync(cwd).some(isWriting), { timeout: 60_000 });
    child.kill("SIGINT");
    expect([await once(child, "exit"), fs.readdirSync(cwd)]).toEqual([[null, "SIGINT"], ["in.csv"]]);
  });

  test.each([true, false])("SIGINT ends a step that never pauses (with a partial file: %s)", async (isPartial) => {
    const cwd = folderWith(isPartial ? { partial: "" } : {});
    const source = (name) => JSON.stringify(new URL(`../src/output/${name}.ts`, import.meta.url));
    const program = `import { writeSync } from "node:fs";
      import { interruptibly } from ${source("interruptibly")};
      import { temporarily } from ${source("temporary")};
      if (${isPartial}) temporarily(${JSON.stringify(join(cwd, "partial"))});
      await interruptibly(() => { writeSync(1, "busy"); for (;;); });`;
    const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", program]);
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect([await once(child, "exit"), fs.readdirSync(cwd)]).toEqual([[null, "SIGINT"], []]);
  });

  test.runIf(process.platform === "linux")(
    "under a limit on addresses, a run keeps its kernel, descriptors and status",
    () => {
      const cwd = folderWith({ "in.csv": ONE_EVENT });
      const script = "mt2 compute /dev/fd/7 -o a.parquet 7< in.csv && mt2 compute a.parquet; echo $?";
      const [free, limited] = ["", "ulimit -v 8000000; "].map((limit) => shell(limit + script, cwd));
      expect(free.stderr).toContain("Backend: SIMD");
      expect([limited.stdout, limited.stderr]).toEqual(["1\n", free.stderr]);
    },
  );

  test("a partial output is named after its target, and is cleared by the next run once its own is dead", async () => {
    const cwd = folderWith({ "in.csv": ONE_EVENT });
    const partials = () => fs.readdirSync(cwd).filter((name) => name.endsWith(".partial"));
    const child = spawn(process.execPath, [ENTRY, "compute", "-o", "out.csv"], {
      cwd,
      stdio: ["pipe", "ignore", "ignore"],
    });
    child.stdin.on("error", () => {}).write(LONG);
    await vi.waitUntil(() => partials().length === 1, { timeout: 60_000 });
    const [left] = partials();
    expect(left).toMatch(/^\.out\.csv\./);
    mt2(["compute", "in.csv", "-o", "out.csv"], { cwd });
    expect(partials()).toEqual([left]);
    child.kill("SIGKILL");
    await once(child, "exit");
    const others = [".out.csv.gz.mt2-00000000-1.partial", ".out.csv.notes.partial"];
    for (const name of [".out.csv.mt2-00000000-1.partial", ...others]) fs.writeFileSync(join(cwd, name), "");
    mt2(["compute", "in.csv", "-o", "out.csv"], { cwd });
    expect(partials().sort()).toEqual(others);
  });

  test("a write that the system refuses halfway leaves no output", () => {
    const cwd = folderWith({ "in.csv": LONG });
    const { status, stderr } = shell("ulimit -f 100; mt2 compute in.csv -o out.csv", cwd);
    expect([status, fs.readdirSync(cwd)]).toEqual([1, ["in.csv"]]);
    expect(stderr).toContain("Cannot write out.csv: the file is larger than the system allows.");
  });

  test.skipIf(!fs.existsSync("/dev/full"))("a full disk behind standard output is an error", () => {
    const { status, stderr } = shell("mt2 compute in.csv -q > /dev/full", folderWith({ "in.csv": ONE_EVENT }));
    expect([status, stderr]).toEqual([1, "mt2: Cannot write standard output: the disk is full.\n"]);
  });

  test.each(["1", "2"])("a closed pipe ends a run with %s jobs quietly", (jobs) => {
    const script = `{ mt2 compute in.csv -q -j ${jobs}; echo "status $?" >&2; } | head -n 1`;
    expect(shell(script, folderWith({ "in.csv": LONG }))).toMatchObject({
      stdout: "entry,mt2\n",
      stderr: "status 0\n",
    });
  });

  test.each([
    "mt2 compute in.csv -o ./in.csv",
    "ln -s in.csv link.csv; mt2 compute in.csv -o link.csv",
    "ln in.csv link.csv; mt2 compute link.csv -o in.csv",
    "mt2 compute -o in.csv < in.csv",
    "mt2 compute in.csv >> in.csv",
    "echo in.csv > list.txt; mt2 compute @list.txt -o in.csv",
    "echo in.csv > list.txt; mt2 compute @list.txt -o list.txt",
    "mt2 hist in.csv -o in.csv",
  ])("an input is not overwritten by: %s", (script) => {
    const cwd = folderWith({ "in.csv": ONE_EVENT });
    expect(shell(script, cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("the same file as the input"),
    });
    expect(read(cwd, "in.csv")).toBe(ONE_EVENT);
  });

  test("a named pipe is written to, not replaced", () => {
    const cwd = folderWith({ "in.csv": ONE_EVENT });
    execFileSync("mkfifo", ["pipe"], { cwd });
    expect(shell("mt2 compute in.csv -o pipe & cat pipe; wait", cwd).stdout).toMatch(/^entry,mt2\n0,412/);
    expect(fs.statSync(join(cwd, "pipe")).isFIFO()).toBe(true);
  });

  test("a link to the output stays a link, and the file keeps its permissions", () => {
    const cwd = folderWith({ "in.csv": ONE_EVENT, "real.csv": "earlier" });
    shell("chmod 640 real.csv; ln -s real.csv link.csv; mt2 compute in.csv -o link.csv", cwd);
    expect(fs.lstatSync(join(cwd, "link.csv")).isSymbolicLink()).toBe(true);
    expect([read(cwd, "real.csv").slice(0, 9), fs.statSync(join(cwd, "real.csv")).mode & 0o777]).toEqual([
      "entry,mt2",
      0o640,
    ]);
  });
});
