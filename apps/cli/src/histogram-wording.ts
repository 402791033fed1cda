/** The flags for the options that the messages of the histogram and plot libraries name. */
const FLAGS: ReadonlyMap<string, string> = new Map([
  ["luminosity", "--lumi"],
  ["crossSection", "--xsec"],
  ["sumOfWeights", "--sum-of-weights"],
  ["scale", "--scale"],
  ["perWidth: true", "--per-width"],
  ["xRange", "--x-range"],
  ["yRange", "--y-range"],
  ["ratioRange", "--ratio-range"],
]);

export function withFlags(text: string): string {
  return text.replace(/`([^`]+)`/g, (mention, name: string) => FLAGS.get(name) ?? mention);
}

export function rethrowWithFlags(error: unknown): never {
  if (error instanceof Error) error.message = withFlags(error.message);
  throw error;
}

export function warn(texts: readonly string[]): void {
  for (const text of texts) process.stderr.write(`Warning: ${withFlags(text)}\n`);
}
