import { writeUnfiltered } from "../terminal";

/** A run shorter than this is over before a bar would help. */
const DELAY_MS = 500;
const INTERVAL_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function progressLine(events: number, share: number | undefined, seconds: number): string {
  const count = `${events.toLocaleString("en")} events`;
  if (!share) return `${count}, ${duration(seconds)}`;
  const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  return `${bar} ${Math.floor(100 * share)}%  ${count}, ${duration((seconds * (1 - share)) / share)} left`;
}

/** One line on standard error that is redrawn in place. */
export class ProgressBar {
  private readonly start = performance.now();
  private nextDrawing = this.start + DELAY_MS;
  private visible = false;

  /** `share` runs from 0 to 1, and is unknown for a pipe. */
  update(events: number, share: number | undefined): void {
    const now = performance.now();
    if (now < this.nextDrawing) return;
    this.nextDrawing = now + INTERVAL_MS;
    const line = progressLine(events, share && Math.min(share, 1), (now - this.start) / 1000);
    // A line that wraps could not be erased.
    writeUnfiltered(CLEAR_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
    this.visible = true;
  }

  clear(): void {
    if (this.visible) writeUnfiltered(CLEAR_LINE);
    this.visible = false;
  }
}
