import type { SimulateOptions, ToyProcess } from "@stransverse/analysis";
import type { ByteSource, OutputFormat } from "@stransverse/formats";
import { Command, Option } from "commander";
import { once, parseCount, parseNumber } from "../arguments";
import { ENDINGS, OUTPUT_FORMATS, outputFormatOf } from "../output/format";
import { formatExtension } from "../output/gzip";
import { type Sink, writeOutput } from "../output/sink";
import { writeBehind } from "../output/write-behind";

interface Flags extends Partial<Omit<SimulateOptions, "process">> {
  readonly output?: string;
  readonly format?: OutputFormat | "lhe";
}

const USUAL_EVENTS = 1000;
/** Hides the cost of handing a piece to another thread, and still fits the cache. */
const PIECE_BYTES = 1 << 19;

const HELP = `
Processes, with the --visible that suits each:
  top      leptons  top pairs; each decays to a b quark, a lepton and a neutrino
  slepton  leptons  slepton pairs; each decays to a lepton and a neutralino
  squark   jets     squark pairs; each decays to a quark and a neutralino
  qcd      jets     dijets whose missing momentum is all mismeasurement

Top pairs with one lepton, which suit --pairing amt2:
  top-one-lepton    the other top decays to a b quark and two light quarks
  top-lost-lepton   the other top's lepton goes unseen

Endpoints are exact, but shapes and rates are only plausible.

Examples:
  mt2 simulate top --events 10000 -o top.lhe
  mt2 simulate slepton --parent-mass 250 | mt2 hist --visible leptons --chi 100`;

/** Names that end in .lhe or have no extension mean LHE. */
function formatOf({ output, format }: Flags): OutputFormat | "lhe" {
  const extension = formatExtension(output);
  if (["", ".lhe"].includes(extension) && (format ?? "lhe") === "lhe") return "lhe";
  if (extension === ".lhe" || format === "lhe") {
    throw new Error(`--format ${format} does not suit the name ${output}. Leave out --format, or rename the output.`);
  }
  return outputFormatOf(output, format, `.lhe, ${ENDINGS}`);
}

async function simulate(process: ToyProcess, flags: Flags): Promise<void> {
  const { events = USUAL_EVENTS, seed, parentMass, invisibleMass, output } = flags;
  const options = { process, events, seed, parentMass, invisibleMass };
  const format = formatOf(flags);
  const [{ simulatedLhe }, { writeToyTable }] = await Promise.all([
    import("@stransverse/analysis"),
    import("../output/toy-table"),
  ]);
  const store = (produce: (sink: Sink) => Promise<void>): Promise<void> =>
    writeOutput(output, (sink) => writeBehind(sink, produce));
  if (format !== "lhe") return store((sink) => writeToyTable(sink, options, format));
  const source = simulatedLhe(options);
  await store((sink) => copy(source, sink));
}

/** Through one buffer, since fresh memory takes a tenth as long to get as to fill with events. */
async function copy({ size, sliceInto }: ByteSource, sink: Sink): Promise<void> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (let start = 0; start < size!; start += PIECE_BYTES) {
    const piece = buffer.subarray(0, size! - start);
    await sliceInto!(piece, start);
    await sink.write(piece);
  }
}

export function simulateCommand(): Command {
  return new Command("simulate")
    .summary("toy events to try things on")
    .description("Writes seeded toy events, in a file that `mt2 compute` and `mt2 hist` read.")
    .argument("<process>", "top, slepton, squark, qcd, top-one-lepton or top-lost-lepton")
    .option("-n, --events <count>", `the number of events (default: ${USUAL_EVENTS})`, once(parseCount))
    .option("--seed <number>", "the same seed gives the same events (default: 1)", once(parseNumber))
    .option("--parent-mass <GeV>", "(default: top 172.5, slepton 300, squark 800)", once(parseNumber))
    .option("--invisible-mass <GeV>", "the neutralino's mass (default: 100)", once(parseNumber))
    .option(
      "-o, --output <file>",
      "an .lhe, .csv, .tsv, .jsonl, .parquet, .arrow or .root file; text may end in .gz (default: LHE on standard output)",
      once(String),
    )
    .addOption(
      new Option("--format <format>", "the format, where no extension tells it").choices(["lhe", ...OUTPUT_FORMATS]),
    )
    .addHelpText("after", HELP)
    .action(simulate);
}
