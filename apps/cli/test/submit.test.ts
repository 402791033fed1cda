import { mkdirSync, readFileSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fakeSlurm } from "./fake-slurm";
import { mt2Here } from "./in-process";
import { folderWith, mt2 } from "./run";
import { toyFiles } from "./toy-files";

const NAMES = ["a.lhe", "b.lhe", "c.lhe", "d.lhe"];
const FILES = { ...(await toyFiles(NAMES)), "list.txt": NAMES.join("\n") };
const COMPUTE = ["compute", "@list.txt", "--visible", "leptons"];

function cluster(config = undefined, cwd = folderWith(FILES)) {
  const slurm = fakeSlurm(config);
  const attempt = (...args) => mt2(["submit", ...args], { cwd, env: slurm.env() });
  const submit = (...args) => {
    const { status, stderr } = attempt(...args);
    expect(status, stderr).toBe(0);
    return stderr;
  };
  return { ...slurm, cwd, attempt, submit, text: (name) => readFileSync(join(cwd, name), "utf8") };
}

test("arrays stay below the cluster's limit, the merge waits for them all, and the result is that of one run", () => {
  const { submit, jobs, runAll, text, cwd } = cluster("MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=2");
  const site = ["--sbatch=--time=5", "--sbatch", "--comment=a b"];
  submit(...site, ...COMPUTE, "--chi", "0,50", "-o", "out.csv", "--max-running", "9");
  expect(jobs().map((job) => job.option("array") ?? job.option("dependency"))).toEqual([
    "1%9",
    "0-1%9",
    "0%9",
    "afterany:101:102:103",
  ]);
  for (const job of jobs()) expect([job.option("time"), job.option("comment")]).toEqual(["5", "a b"]);
  const expected = mt2([...COMPUTE, "--chi", "0,50"], { cwd }).stdout;
  rmSync(join(cwd, "list.txt"));
  expect(runAll()).toEqual([]);
  expect(text("out.csv")).toBe(expected);
});

test("a rerun submits neither queued nor finished shards, but redoes lost, damaged and outdated ones", () => {
  const { submit, jobs, drop, runAll, text, cwd } = cluster("MaxArraySize = 3");
  const again = () => submit(...COMPUTE, "-o", "out.csv");
  const queue = () => jobs().map((job) => `${job.id} ${job.option("array") ?? job.option("dependency")}`);
  again();
  expect(again()).toMatch(/0 done, 4 in the queue, 0 to submit.\nNothing to submit/);
  expect(queue()).toEqual(["101 1-2", "102 0-1", "103 afterany:101:102"]);

  drop(jobs()[1]);
  expect(again()).toMatch(/0 done, 2 in the queue, 2 to submit/);
  expect(queue()).toEqual(["101 1-2", "104 0-1", "105 afterany:101:104"]);

  drop(jobs()[0]);
  expect(runAll()).toEqual([expect.stringMatching(/shard-1.csv/)]);
  truncateSync(join(cwd, "out.csv.shards/shard-3.csv"), 50);
  expect(again()).toMatch(/1 done, 0 in the queue, 3 to submit/);
  expect(runAll()).toEqual([]);

  writeFileSync(join(cwd, "b.lhe"), FILES["d.lhe"]);
  again();
  expect(queue()).toEqual(["109 2", "110 afterany:109"]);
  expect(runAll()).toEqual([]);
  expect(text("out.csv")).toBe(mt2(COMPUTE, { cwd }).stdout);

  again();
  expect(queue()).toEqual(["111 undefined"]);
});

test("other options are refused while the folder's jobs are queued, and once they are done", () => {
  const { submit, attempt, runAll, jobs } = cluster();
  const args = [...COMPUTE, "-o", "out.parquet", "--shards", "1"];
  submit(...args);
  expect(attempt(...args, "--massless").stderr).toMatch(/Job 101 is still writing.*scancel 101/);
  expect(runAll()).toEqual([]);
  expect(attempt(...args, "--massless").stderr).toMatch(/shard-1.arrow was made with other options \(--massless/);
  expect(jobs()).toEqual([]);
});

test("spaces, quotes, % and newlines in paths and options stay text", async () => {
  const odd = `a b'c"d$HOME %j\`e\`;\n#SBATCH f`;
  const cwd = join(folderWith(), odd);
  const files = await toyFiles([`-${odd}.lhe`, " g.lhe"]);
  mkdirSync(cwd);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const { submit, runAll, text } = cluster(undefined, cwd);
  const hist = ["hist", "--visible", "leptons", "--where", "mt2 > 1 && mt2 < 70", "--range", "-10:90", "--title", odd];
  submit(...hist, "-o", `${odd}.csv`, "-o", `${odd}.svg`, "--log", "--", ...Object.keys(files));
  expect(runAll()).toEqual([]);
  mt2([...hist, "-o", "one.csv", "-o", "one.svg", "--log", "--", ...Object.keys(files)], { cwd });
  expect([text(`${odd}.csv`), text(`${odd}.svg`)]).toEqual([text("one.csv"), text("one.svg")]);
});

test("a dry run prints the jobs and changes nothing, with Slurm or without", () => {
  const { attempt, jobs, cwd } = cluster();
  const args = [...COMPUTE, "-o", "out.csv", "--dry-run"];
  const { stdout } = attempt(...args);
  expect(stdout).toMatch(/--shard "\$shard\/4"[^]*^sbatch .*--array=1-4 [^]*^sbatch .*--dependency=afterany:JOB1 /m);
  const bare = { cwd, env: { PATH: cwd } };
  expect(mt2(["submit", ...args], bare)).toMatchObject({ status: 0, stdout });
  expect(mt2(["submit", ...args.slice(0, -1)], bare).stderr).toMatch(/not on the PATH.*--dry-run/);
  expect([jobs(), readdirSync(cwd).sort()]).toEqual([[], Object.keys(FILES).sort()]);
});

test("a dry run asks Slurm only where it is configured", () => {
  const { env, wasAsked, cwd } = cluster("MaxArraySize = 3");
  const args = ["submit", ...COMPUTE, "-o", "out.csv", "--dry-run"];
  expect(mt2(args, { cwd, env: { ...env(), SLURM_CONF: join(cwd, "absent") } }).stdout).toContain("--array=1-4 ");
  expect(wasAsked()).toBe(false);
  expect(mt2(args, { cwd, env: env() }).stdout).toContain("--array=1-2 ");
  expect(wasAsked()).toBe(true);
});

test.each([
  [COMPUTE, /needs a file for its result/],
  [[...COMPUTE, "absent.lhe", "-o", "out.csv"], /absent.lhe: there is no such file/],
  [[...COMPUTE, "-o", "absent/out.csv"], /Cannot write absent\/out.csv/],
  [[...COMPUTE, "-o", "out.csv", "--where", "typo > 1"], /typo/],
  [[...COMPUTE, "-o", "out.csv", "--shard", "1/2"], /--shards N/],
  [[...COMPUTE, "-o", "out.csv", "--sbatch=--array=1-2"], /must control that itself/],
  [["hist", ...COMPUTE.slice(1), "-o", "out.csv", "--edges", "5,1"], /edges must rise/],
])("%j is refused before any job is submitted", async (args, message) => {
  const { env, jobs, cwd } = cluster();
  expect(await mt2Here(["submit", ...args], cwd, env())).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(jobs()).toEqual([]);
});

test("a refusal by sbatch is passed on", () => {
  const { attempt, refuse } = cluster();
  refuse("invalid partition specified");
  expect(attempt(...COMPUTE, "-o", "out.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("sbatch failed: invalid partition specified"),
  });
});

test.each(["--quiet", "--qui", "-Q", "-vQ", "--version", "--arr=1-3", "-OW"])("--sbatch=%s is refused", (option) => {
  const { attempt, jobs } = cluster();
  const { status, stderr } = attempt(`--sbatch=${option}`, ...COMPUTE, "-o", "out.csv");
  expect([status, jobs()]).toEqual([1, []]);
  expect(stderr).toMatch(/hide the job's id|must control that/);
});

test("files that cannot be read may be skipped, and a rerun tries their shards again", () => {
  const { submit, runAll, text, cwd } = cluster();
  const args = [...COMPUTE, "--skip-unreadable", "--shards=2", "-o", "out.csv"];
  rmSync(join(cwd, "a.lhe"));
  submit(...args);
  expect(runAll()).toEqual([]);
  expect(text("out.csv")).toMatch(/^# stransverse.unread "a.lhe"\nfile,/);
  expect(submit(...args)).toContain("1 done, 0 in the queue, 1 to submit");
});
