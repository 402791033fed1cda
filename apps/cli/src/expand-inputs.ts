// From arguments to inputs: lists, patterns that the shell has not expanded, and file: URLs.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { STANDARD_STREAM, locate } from "./inputs";
import { causeOf } from "./system-error";

const PATTERN = /[*?[{]/;

/** Windows writes UTF-16, with a byte-order mark or with zeros that show the order. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  return new TextDecoder(isBigEndian ? "utf-16be" : isLittleEndian ? "utf-16le" : "utf-8").decode(bytes);
}

function listedFiles(list: string): string[] {
  let text: string;
  try {
    text = decode(readFileSync(localPath(list)));
  } catch (error) {
    throw new Error(`Cannot read the list of files ${list}: ${causeOf(error)}.`, { cause: error });
  }
  if (text.includes("\0")) throw new Error(`${list} is not a list of files. To read events from it, leave out the @.`);
  const paths = text.split(/[\r\n\u0085\u2028\u2029]/).map((line) => line.trim());
  const files = paths.filter((path) => path !== "" && !path.startsWith("#"));
  if (files.length === 0) throw new Error(`The list ${list} names no files. Give it one path a line.`);
  return files;
}

const exists = (input: string): boolean => existsSync(locate(input).path);

/** Takes `file:///data/a.root`, CMS's `file:a.root`, and `~/a.root` where no shell has. */
function localPath(name: string): string {
  if (!/^(?:file:|~\/)/i.test(name) || existsSync(name)) return name;
  if (name.startsWith("~")) return homedir() + name.slice(1);
  if (!/^file:\//i.test(name)) return name.slice("file:".length);
  try {
    return fileURLToPath(name.replace(/[?#]|%(?![\da-f]{2})/gi, encodeURIComponent));
  } catch {
    // It names another machine, which is said when it is opened.
    return name;
  }
}

/** A name that is a file's is never a pattern. One that matches nothing stays, and is then reported as missing. */
export async function matchingInputs(name: string): Promise<string[]> {
  const input = localPath(name);
  if (!PATTERN.test(input) || exists(input)) return [input];
  const { glob } = await import("tinyglobby");
  const [, beforeTree, tree] = /^(.+?)(:[^:*?]+)$/.exec(input) ?? [];
  for (const [pattern, ending] of [[input, ""], ...(tree ? [[beforeTree, tree]] : [])]) {
    const paths = await glob(pattern, { absolute: isAbsolute(pattern), expandDirectories: false });
    // By code unit, so that every machine of a cluster finds one order.
    if (paths.length > 0) return paths.sort().map((path) => path + ending);
  }
  return [input];
}

/** The inputs to read, with each `@list` replaced by its lines. No argument means standard input. */
export async function expandInputs(args: readonly string[]): Promise<string[]> {
  if (args.length === 0 && process.stdin.isTTY) throw new Error("Name a file of events, or pipe one in.");
  const names = args.flatMap((arg) => (arg.startsWith("@") ? listedFiles(arg.slice(1)) : arg));
  const paths = (await Promise.all(names.map(matchingInputs))).flat();
  if (paths.indexOf(STANDARD_STREAM) !== paths.lastIndexOf(STANDARD_STREAM)) {
    throw new Error("Standard input (-) can be read only once.");
  }
  return paths.length > 0 ? paths : [STANDARD_STREAM];
}
