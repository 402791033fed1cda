// The command's words for what the libraries' messages name.
import type { Wording } from "@stransverse/analysis";
import { quote } from "shlex";

export function flagOf(key: string): string {
  return key === "whereSteps" ? "--where" : `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** For the messages about one input. */
export function wordingFor(path: string): Wording {
  return {
    option(name, value) {
      if (value === undefined || value === true) return flagOf(name);
      return [value]
        .flat()
        .map((item) => `${flagOf(name)} ${quote(String(item))}`)
        .join(" ");
    },
    seeColumns: `Run \`mt2 inspect ${quote(path)}\` to see its columns.`,
  };
}
