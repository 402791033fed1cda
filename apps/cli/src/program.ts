import { Command } from "commander";
import { computeCommand } from "./commands/compute";
import { eventCommand } from "./commands/event";
import { histCommand } from "./commands/hist";
import { inspectCommand } from "./commands/inspect";
import { mergeCommand } from "./commands/merge";
import { plotCommand } from "./commands/plot";
import { simulateCommand } from "./commands/simulate";
import { submitCommand } from "./commands/submit";
import { VERSION } from "./version";

export function createProgram(): Command {
  const program = new Command("mt2")
    .description("Computes MT2, the stransverse mass, for one event or for files of events. Energies are in GeV.")
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "mt2:")) });
  const commands = [
    eventCommand(),
    computeCommand(),
    histCommand(),
    plotCommand(),
    inspectCommand(),
    simulateCommand(),
    mergeCommand(),
    submitCommand(),
  ];
  for (const command of commands) program.addCommand(command.configureOutput(program.configureOutput()));
  return program;
}
