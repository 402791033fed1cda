import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { Scratch, run } from "./scratch";
import { type Entry, MT2, ROOT } from "./workspace";

function extractorConfig({ folder, types }: Entry, outputFolder: string): ExtractorConfig {
  const compilerOptions = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler", strict: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, folder, "package.json"),
    configObject: {
      projectFolder: join(ROOT, folder),
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      // What a package exports of these is part of its own API, so its report spells that out.
      bundledPackages: ["@stransverse/histogram", "@stransverse/variables"],
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: outputFolder,
        reportTempFolder: outputFolder,
        // A type that an export mentions is part of the API, whether or not it is exported by name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}

/** Every declaration that an entry gives its users. */
export function libraryReport(entry: Entry): string {
  const scratch = new Scratch();
  try {
    const errors: string[] = [];
    Extractor.invoke(extractorConfig(entry, scratch.path), {
      localBuild: true,
      messageCallback(message) {
        if (message.logLevel === ExtractorLogLevel.Error) errors.push(message.formatMessageWithLocation(ROOT));
        message.handled = true;
      },
    });
    if (errors.length > 0) throw new Error(errors.join("\n"));
    const report = readFileSync(join(scratch.path, "report.api.md"), "utf8");
    // Release tags are not in use, and a new doc comment is no change of the API.
    const declarations = report
      .slice(report.indexOf("```ts"))
      .replace(/^ *\/\/ (@public|\(undocumented|\(No @).*\n/gm, "");
    return `${heading(entry.specifier)}\n${declarations}`;
  } finally {
    scratch.remove();
  }
}

function heading(name: string): string {
  return `# Public API of ${name}\n\nWritten by \`npm run api\`.\n`;
}

async function helpSections(words: readonly string[]): Promise<string[]> {
  const help = await run(ROOT, [process.execPath, MT2, ...words, "--help"]);
  const listed = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1] ?? "";
  const commands = [...listed.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
  const below = await Promise.all(commands.map((name) => helpSections([...words, name])));
  return [`## ${["mt2", ...words].join(" ")}\n\n\`\`\`text\n${help}\`\`\`\n`, ...below.flat()];
}

/** The help text of every command. */
export async function commandReport(): Promise<string> {
  return [heading("the mt2 command"), ...(await helpSections([]))].join("\n");
}
