import { ProgressBar } from "./progress";
import type { Chunk, Heading } from "./task";
import { unreadWarning } from "./unread";

/** Each file and thread tells of its own first bad rows; beyond these the count is enough. */
const MOST_WARNINGS = 20;

export interface ReportOptions {
  /** Says nothing but warnings. */
  readonly quiet?: boolean;
  /** The results scroll past on the terminal, where a bar would be in their way. */
  readonly resultsOnTerminal?: boolean;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** All that a run says on standard error: notes, warnings, progress and the summary. */
export class Report {
  private readonly totals = { read: 0, leftOut: 0, cut: 0, bad: 0 };
  private readonly notes = new Set<string>();
  private readonly warnings = new Set<string>();
  private readonly lacking = new Map<string, number>();
  private readonly bar?: ProgressBar;

  constructor(private readonly options: ReportOptions) {
    const showsBar =
      process.stderr.isTTY && process.env.TERM !== "dumb" && !options.quiet && !options.resultsOnTerminal;
    this.bar = showsBar ? new ProgressBar() : undefined;
  }

  /** `file` names the file for which a note differs from those of the first. */
  note(text: string, file?: string): void {
    if (!this.notes.has(text) && !this.options.quiet)
      this.say(file && !text.includes(file) ? `${file}: ${text}` : text);
    this.notes.add(text);
  }

  warn(text: string): void {
    if (this.warnings.has(text) || this.warnings.size > MOST_WARNINGS) return;
    this.warnings.add(text);
    this.say(this.warnings.size > MOST_WARNINGS ? "Further warnings are not shown." : `Warning: ${text}`);
  }

  /** However many there are, since each cause is wanted. */
  skip(cause: string): void {
    this.say(`Warning: Going on without a file. ${cause}`);
  }

  add({ counts, lacking = {}, warnings }: Chunk, share: number | undefined): void {
    for (const [what, count] of Object.entries(lacking)) this.lacking.set(what, (this.lacking.get(what) ?? 0) + count);
    for (const key of ["read", "leftOut", "cut", "bad"] as const) this.totals[key] += counts[key];
    for (const warning of warnings) this.warn(warning);
    this.bar?.update(this.totals.read, share);
  }

  clear(): void {
    this.bar?.clear();
  }

  summarise({ backend }: Heading, fileCount: number, unread: readonly string[]): void {
    const { read, leftOut, cut, bad } = this.totals;
    const results = read - leftOut - cut - bad;
    const causes = [...this.lacking].map(([what, count]) => `${count < leftOut ? `${count} ` : ""}without ${what}`);
    const fates = [
      counted(results, "result"),
      leftOut > 0 && `${leftOut} left out (${causes.join(", ")})`,
      cut > 0 && `${cut} cut by --where`,
      bad > 0 && `${counted(bad, "bad row")} skipped`,
    ];
    const files = fileCount > 1 ? ` in ${fileCount} files` : "";
    const engine = backend === "simd" ? "SIMD" : "scalar, as WebAssembly SIMD is not available";
    const summary = `Read ${counted(read, "event")}${files}: ${fates.filter(Boolean).join(", ")}. Backend: ${engine}.`;
    // Lost rows and an empty result are worth hearing of even in a quiet run.
    if (!this.options.quiet || bad > 0 || results === 0) this.say(summary);
    if (unread.length > 0) process.stderr.write(unreadWarning(unread));
  }

  private say(text: string): void {
    this.clear();
    process.stderr.write(`${text}\n`);
  }
}
