import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./run";

// They only note their arguments and print what the test has prepared.
const COMMANDS = {
  sbatch: `[ -z "\${SBATCH_ARRAY_INX:-}\${SBATCH_WAIT:-}" ] || { echo "misled by the environment" >&2; exit 1; }
[ ! -f "$FAKE/refusal" ] || { cat "$FAKE/refusal" >&2; exit 1; }
id=$(($(cat "$FAKE/last-id") + 1)); echo $id >"$FAKE/last-id"; printf '%s\\0' "$@" >"$FAKE/job-$id"; echo "$id;site"`,
  squeue: '[ -n "${SQUEUE_STATES:-}" ] || cat "$FAKE/queue"',
  scontrol: ': >"$FAKE/asked"; cat "$FAKE/config"',
  scancel: 'shift; for id; do rm "$FAKE/job-$id"; done',
};

/** Stands in for Slurm's commands. Jobs wait until the test runs or drops them. */
export function fakeSlurm(config = "MaxArraySize            = 1001") {
  const scripts = Object.entries(COMMANDS).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`]);
  const folder = folderWith({ ...Object.fromEntries(scripts), config, "last-id": "100" });
  for (const [name] of scripts) chmodSync(join(folder, name), 0o755);

  const jobs = () =>
    readdirSync(folder)
      .filter((name) => name.startsWith("job-"))
      .map((name) => {
        const args = readFileSync(join(folder, name), "utf8").split("\0").slice(0, -1);
        const option = (key) => args.findLast((arg) => arg.startsWith(`--${key}=`))?.slice(key.length + 3);
        const tasks = option("array")?.replace(/%.*/, "").split(",").flatMap(numbersIn);
        return { id: name.slice(4), args, option, tasks, script: args.filter((arg) => !arg.startsWith("-")) };
      });
  const drop = (job) => rmSync(join(folder, `job-${job.id}`));

  return {
    jobs,
    drop,
    wasAsked: () => existsSync(join(folder, "asked")),
    refuse: (message) => writeFileSync(join(folder, "refusal"), message),
    /** The environment for a command that should see the queue as it is now. */
    env() {
      const rows = (job) => (job.tasks ?? ["N/A"]).map((task) => `${job.id} ${task} PENDING ${job.option("job-name")}`);
      writeFileSync(join(folder, "queue"), ["7 N/A RUNNING another job", ...jobs().flatMap(rows)].join("\n"));
      const slurm = { SLURM_CONF: join(folder, "config"), SLURM_CONF_SERVER: "", SQUEUE_STATES: "RUNNING" };
      return {
        ...slurm,
        SBATCH_ARRAY_INX: "1-3",
        SBATCH_WAIT: "1",
        FAKE: folder,
        PATH: `${folder}:${process.env.PATH}`,
      };
    },
    /** Runs every job in order, elsewhere and with a bare environment, and gives what the failed ones said. */
    runAll() {
      return jobs().flatMap((job) => {
        drop(job);
        return (job.tasks ?? [undefined]).flatMap((task) => {
          const env = { SLURM_ARRAY_TASK_ID: task };
          const { status, stderr } = spawnSync("/bin/sh", job.script, { cwd: folder, env, encoding: "utf8" });
          return status === 0 ? [] : stderr;
        });
      });
    },
  };
}

function numbersIn(range) {
  const [first, last = first] = range.split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
