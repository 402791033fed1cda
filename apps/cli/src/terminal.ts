// The one place where text is made safe for a terminal. Names and cells come from files, and could steer it.

/** All control characters but the tab and the line feed, and the marks that reverse the order of text. */
const STEERING = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

type Data = string | Uint8Array;

/** Gives each piece of a text without what could steer a terminal. A character may span two pieces. */
export function terminalFilter(): (data: Data) => string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (data) =>
    (typeof data === "string" ? data : decoder.decode(data, { stream: true })).replace(STEERING, "\ufffd");
}

/** For the command's own escape sequences. */
export const writeUnfiltered: (text: string) => void = process.stderr.write.bind(process.stderr);

/** Messages are filtered wherever they go, since logs are shown later. Results are changed only on a terminal. */
export function guardTerminal(): void {
  for (const stream of process.stdout.isTTY ? [process.stdout, process.stderr] : [process.stderr]) {
    const [write, filter] = [
      stream.write.bind(stream) as (text: string, ...rest: unknown[]) => boolean,
      terminalFilter(),
    ];
    stream.write = (data: Data, ...rest: unknown[]): boolean => write(filter(data), ...rest);
  }
}
