// The part of ROOT's TLatex that labels need. Only braces and known names are markup, so my_file and <b> stay as typed.

export interface Run {
  readonly text: string;
  /** As shares of the font size of the whole line. A positive `rise` is upwards. */
  readonly size: number;
  readonly rise: number;
  readonly italic?: boolean;
  readonly bold?: boolean;
  /** A combining accent for each letter. */
  readonly accent?: string;
}

type Style = Omit<Run, "text">;

const SCRIPT_SIZE = 0.72;
const script =
  (rise: number) =>
  (outer: Style): Style => ({
    ...outer,
    size: SCRIPT_SIZE * outer.size,
    rise: outer.rise + rise * outer.size,
  });

const GROUPS: Readonly<Record<string, (outer: Style) => Style>> = {
  "_{": script(-0.22),
  "^{": script(0.4),
  "#it{": (outer) => ({ ...outer, italic: true }),
  "#bf{": (outer) => ({ ...outer, bold: true }),
  "#bar{": (outer) => ({ ...outer, accent: "\u0304" }),
  "#tilde{": (outer) => ({ ...outer, accent: "\u0303" }),
};

/** In the order of Unicode, from α. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const LETTERS: ReadonlyMap<string, string> = new Map(
  GREEK.split(" ").flatMap((name, i): [string, string][] => {
    const letter = String.fromCharCode("α".charCodeAt(0) + i);
    return [
      [`#${name}`, letter],
      [`#${name[0].toUpperCase()}${name.slice(1)}`, letter.toUpperCase()],
    ];
  }),
);
const LETTER = new RegExp(`(${[...LETTERS.keys()].join("|")})(?![a-z])`, "g");
const TOKEN = /([_^]\{|#(?:it|bf|bar|tilde)\{|[{}])/;

/** XML forbids most control characters. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** A label as stretches of one style each. One whose braces do not pair up is taken literally. */
export function runsOf(label: string): Run[] {
  const plain: Style = { size: 1, rise: 0 };
  const literal = [{ ...plain, text: printable(label).normalize() }];
  const open: { style: Style; closer: string }[] = [];
  const runs: Run[] = [];
  for (const token of literal[0].text.split(TOKEN)) {
    const style = open.at(-1)?.style ?? plain;
    let text = token;
    if (Object.hasOwn(GROUPS, token)) {
      open.push({ style: GROUPS[token](style), closer: "" });
      continue;
    }
    if (token === "{") open.push({ style, closer: "}" });
    if (token === "}") {
      const group = open.pop();
      if (!group) return literal;
      text = group.closer;
    }
    text = text.replace(LETTER, (name) => LETTERS.get(name) as string);
    if (text) runs.push({ ...style, text: style.accent ? text.replace(/\S/gu, `$&${style.accent}`) : text });
  }
  return open.length > 0 ? literal : runs;
}
