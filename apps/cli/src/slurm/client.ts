// Slurm's own commands. They are run without a shell.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { causeOf } from "../system-error";

/** Slurm's default, for a dry run on a machine without it. */
export const DEFAULT_ARRAY_SIZE = 1001;
/** Room for the listing of a million queued tasks. */
const MOST_OUTPUT_BYTES = 2 ** 28;

/** A job, or one task of an array, that is waiting or running. */
export interface QueuedJob {
  readonly name: string;
  /** For a task, that of its whole array. */
  readonly id: string;
  readonly task?: number;
}

/** Where Slurm's packages, a build from source and a configless node keep the configuration. */
const CONFIG_FOLDERS = ["/etc/slurm", "/etc/slurm-llnl", "/usr/local/etc", "/run/slurm/conf"];

export class NoSlurm extends Error {}

/** Without a configuration, Slurm's commands search the DNS for a controller and contact whichever they find. */
export function isConfigured(): boolean {
  const { SLURM_CONF, SLURM_CONF_SERVER } = process.env;
  const files = SLURM_CONF ? [SLURM_CONF] : CONFIG_FOLDERS.map((folder) => `${folder}/slurm.conf`);
  return Boolean(SLURM_CONF_SERVER) || files.some((file) => existsSync(file));
}

/**
 * Personal defaults that would mislead. SQUEUE_STATES hides jobs, which would then be submitted twice. SBATCH_ARRAY_INX
 * makes an array of the merge, and SBATCH_WAIT holds it back until the tasks have ended.
 */
const MISLEADING = /^(SQUEUE_|SCANCEL_|SBATCH_(ARRAY_INX|WAIT)$)/;

function environment(): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MISLEADING.test(name)));
  // The queue must be that of the cluster to which the jobs go.
  return env.SBATCH_CLUSTERS ? { ...env, SLURM_CLUSTERS: env.SBATCH_CLUSTERS } : env;
}

function call(command: string, args: readonly string[]): string {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    env: environment(),
    encoding: "utf8",
    maxBuffer: MOST_OUTPUT_BYTES,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
    throw new NoSlurm(
      `Slurm's ${command} is not on the PATH. Run this on a login node, or add --dry-run to see the jobs.`,
    );
  }
  if (error || status !== 0) throw new Error(`${command} failed: ${error ? causeOf(error) : stderr.trim()}`);
  process.stderr.write(stderr);
  return stdout;
}

/** The most tasks in one array. Task numbers stay below it. */
export function arraySize(): number {
  const config = call("scontrol", ["show", "config"]);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].flatMap(
    (setting) => setting.exec(config)?.[1] ?? [],
  );
  const size = limits.length > 0 ? Math.min(...limits.map(Number)) : DEFAULT_ARRAY_SIZE;
  if (size === 0)
    throw new Error("This cluster takes no job arrays (MaxArraySize is 0). Submit each --shard as a job.");
  return size;
}

export function queuedJobs(): QueuedJob[] {
  const listing = call("squeue", [
    `--user=${process.getuid?.()}`,
    "--all",
    "--array",
    "--noheader",
    "--format=%F %K %T %j",
  ]);
  return listing.split("\n").flatMap((line) => {
    const [, id, task, state, name] = /^(\d+) (\S+) (\S+) (.*)$/.exec(line.trim()) ?? [];
    // A completing job has ended or been killed, and will write nothing more.
    if (id === undefined || state === "COMPLETING") return [];
    return { name, id, task: /^\d+$/.test(task) ? Number(task) : undefined };
  });
}

/** Gives the job's id. */
export function sbatch(args: readonly string[]): string {
  const answer = call("sbatch", args);
  const id = /^(\d+)(;.*)?$/m.exec(answer)?.[1];
  if (id === undefined) throw new Error(`sbatch gave no job id, but said: ${answer.trim() || "nothing"}`);
  return id;
}

export function scancel(ids: readonly string[]): void {
  if (ids.length > 0) call("scancel", ["--quiet", ...ids]);
}
