import { type ComputeOptions, OPTION_KEYS, type OptionKey, isGiven } from "./options";

/** Their items may hold commas, so each has a flag of its own. */
const REPEATED: readonly OptionKey[] = ["object", "sides", "cut", "whereSteps", "define"];

function flagOf(key: OptionKey): string {
  return key === "whereSteps" ? "--where" : `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function shellQuoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function argumentsOf(options: ComputeOptions): string[] {
  return OPTION_KEYS.filter((key) => isGiven(options, key)).flatMap((key) => {
    const value = options[key];
    if (value === true) return [flagOf(key)];
    const texts = REPEATED.includes(key) ? (value as readonly string[]) : [String(value)];
    return texts.flatMap((text) => [flagOf(key), text]);
  });
}

/** The `mt2 compute` command that gives the same results, quoted for a POSIX shell. */
export function computeCommand(files: readonly string[], options: ComputeOptions): string {
  // Else the command would read these names as a flag or as a list of files.
  const paths = files.map((file) => (/^(-.|@)/.test(file) ? `./${file}` : file));
  return ["mt2", "compute", ...paths, ...argumentsOf(options)].map(shellQuoted).join(" ");
}
