import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { INPUT_NAMES, importedNtuple, nanoEvents, rootFile, sample, toColumns } from "@stransverse/testkit";
import { expect, it } from "vitest";
import { FILE_VIEW, downloaded, downloadedPath, useFolder } from "./files";
import { drag, field, runCommand, snippet, useSite } from "./site";

const open = useSite();
const { folder, save, drop } = useFolder();

const HEADER = `${INPUT_NAMES.join(",")}\n`;
const ROWS = sample("blbl", 1000, 1)
  .map((event) => `${event.map((value) => value.toFixed(3)).join(",")}\n`)
  .join("");

/** The lines of the card's CSV, and those that the command shown beside it prints. */
async function bothResults(page, card, command: RegExp, fewestRows: number) {
  await expect.poll(() => snippet(card, "Command")).toMatch(command);
  const csv = await downloaded(page, card.getByRole("button", { name: "Download CSV" }));
  const [shown, printed] = [csv, runCommand(await snippet(card, "Command"), folder)].map((text) => text.split("\n"));
  expect(shown.length).toBeGreaterThan(fewestRows);
  expect(shown.length).toBe(printed.length);
  return [shown, printed];
}

async function expectCommandLineResult(page, card, command: RegExp, fewestRows: number) {
  const [shown, printed] = await bothResults(page, card, command, fewestRows);
  const first = shown.findIndex((line, index) => line !== printed[index]);
  expect(shown[first]).toBe(printed[first]);
}

it("a CSV file dropped on any view gives the command line's results", async () => {
  const page = await open();
  await expectCommandLineResult(
    page,
    await drop(page, save("my events.csv", HEADER + ROWS)),
    /^mt2 compute 'my events.csv'$/,
    1000,
  );
});

it("a gzipped LHE file gives the command line's results, also with other objects and another χ", async () => {
  runCommand("mt2 simulate top --events 500 --seed 3 -o top.lhe", folder);
  const page = await open(FILE_VIEW);
  const card = await drop(page, save("top.lhe.gz", gzipSync(readFileSync(join(folder, "top.lhe")))));
  await expectCommandLineResult(page, card, /--visible leptons/, 500);

  await page.getByLabel("Visible objects").selectOption("blbl");
  await field(page, "Invisible mass χ (GeV)").fill("25");
  await page.keyboard.press("Enter");
  await expectCommandLineResult(page, card, /--pairing blbl --chi 25/, 500);
});

it("a ROOT file gives the command line's results, and only then is its reader fetched", async () => {
  const scripts: string[] = [];
  const page = await open(FILE_VIEW);
  page.context().on("request", (request) => request.url().endsWith(".js") && scripts.push(request.url()));
  await (await drop(page, save("first.csv", HEADER + ROWS))).getByText("MT2 for 1,000").waitFor();
  const beforeRoot = new Set(scripts).size;

  const card = await drop(page, save("flat.root", rootFile({ Events: toColumns(sample("amt2", 1000, 2)) })));
  await expectCommandLineResult(page, card, /^mt2 compute flat.root$/, 1000);
  expect(new Set(scripts).size).toBeGreaterThan(beforeRoot);
});

it("a NanoAOD file, with pT, η and φ, gives the command line's results to the last bit", async () => {
  const page = await open(FILE_VIEW);
  const card = await drop(page, save("nano.root", rootFile({ Events: nanoEvents(2000, 1) }, { compression: "zlib" })));
  await expectCommandLineResult(page, card, /^mt2 compute nano.root --visible leptons/, 1000);
  await page.getByLabel("Visible objects").selectOption("hemispheres");
  await expectCommandLineResult(page, card, /--visible hemispheres/, 500);
});

it("an RNTuple gives the bytes that its events give as a tree", async () => {
  const page = await open(FILE_VIEW);
  const csvOf = async (name, Events) => {
    const card = await drop(page, save(name, rootFile({ Events })));
    return downloaded(page, card.getByRole("button", { name: "Download CSV" }));
  };
  const events = nanoEvents(300, 1);
  const fromTree = await csvOf("tree.root", events);
  expect(await csvOf("ntuple.root", await importedNtuple(events))).toBe(fromTree);
  expect(fromTree.split("\n").length).toBeGreaterThan(300);
});

it.each(["ROOT", "Parquet", "Arrow"])(
  "results downloaded as %s hold the CSV's values and the options",
  async (label) => {
    const page = await open(FILE_VIEW);
    const card = await drop(page, save("nano.root", rootFile({ Events: nanoEvents(300, 1) })));
    const csv = save("shown.csv", await downloaded(page, card.getByRole("button", { name: "Download CSV" })));
    const table = await downloadedPath(page, card.getByRole("button", { name: `Download ${label}` }));
    expect(runCommand(`mt2 inspect ${table}`)).toMatch(new RegExp(`Format +${label}[^]*"visible":"leptons"`));
    const histogramOf = (path) => runCommand(`mt2 hist ${path} --range 0:100 -o -`, folder);
    expect(histogramOf(table)).toBe(histogramOf(csv));
  },
);

it.each(["parquet", "arrow"])("a picked %s file gives the command line's results", async (format) => {
  runCommand(`mt2 simulate top --events 1200 -o in.${format}`, folder);
  const page = await open(FILE_VIEW);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("Choose files").click()]);
  await chooser.setFiles(join(folder, `in.${format}`));
  await expectCommandLineResult(page, page.getByRole("region", { name: `in.${format}` }), /^mt2 compute in\./, 1000);
});

it("a simulated sample is what its two commands give, and top pairs end at the W mass", async () => {
  const page = await open(FILE_VIEW);
  await page.getByRole("button", { name: "Top pairs" }).click();
  await expectCommandLineResult(page, page.getByRole("region", { name: "Top pairs" }), /^mt2 simulate top/, 20_000);
  const passing = () => page.getByRole("cell").first().innerText();
  await field(page, "Cut (GeV)").fill("80.5");
  await expect.poll(passing).toMatch(/^0 of/);
  await field(page, "Cut (GeV)").fill("75");
  await expect.poll(passing).toMatch(/^[1-9]\d* of/);
});

it("the cut's efficiency is weighted, and follows the mouse and the keyboard", async () => {
  // With nothing moving, MT2 is the visible mass.
  const rows = [
    [10, 5],
    [20, 2],
    [30, -1],
    [40, 4],
  ].map(([mass, weight]) => `${mass},0,0,0,0,0,0,0,0,0,${weight}\n`);
  const page = await open(FILE_VIEW);
  await drop(page, save("weighted.csv", `${INPUT_NAMES},weight\n${rows.join("")}`));
  const cells = () => page.getByRole("cell").allInnerTexts();
  await field(page, "Cut (GeV)").fill("20");
  await expect.poll(cells).toEqual(["5 of 10", expect.stringMatching(/^50 ± /)]);

  const handle = page.getByRole("slider", { name: "Cut on MT2" });
  await handle.press("ArrowRight");
  await expect.poll(cells).toEqual(["3 of 10", expect.stringMatching(/^30 ± /)]);
  await drag(page, handle, -200, 0);
  await expect.poll(cells).toEqual(["10 of 10", "100 %"]);

  await page.getByLabel("Log scale").check();
  await page.getByText("Negative bins, which a log scale hides, in weighted.csv: 1.").waitFor();
});

it("files are overlaid, and names stay text on the page and in the downloaded SVG", async () => {
  const [name, object] = ["<img src=x onerror=alert(1)>.csv", "<u>lep"];
  const page = await open(FILE_VIEW);
  await drop(page, save("plain.csv", HEADER + ROWS));
  await drop(page, save(name, HEADER + ROWS));
  const lacking = await drop(page, save("columns.csv", `${object}_pt,${object}_eta\n1,2\n`));
  expect(await lacking.getByRole("alert").innerText()).toContain(object);
  await expect.poll(() => page.getByRole("rowheader").allInnerTexts()).toEqual([` ${name}`, " plain.csv"]);
  expect(await page.locator("main img, main u").count()).toBe(0);

  const svg = await downloaded(page, page.getByRole("button", { name: "Download SVG" }));
  const parsed = await page.evaluate(
    (source) => {
      const drawing = new DOMParser().parseFromString(source, "image/svg+xml");
      const texts = [...drawing.querySelectorAll("text")].map((text) => text.textContent);
      return { texts, lines: drawing.querySelectorAll('[aria-label="line"] path').length };
    },
    svg.replace(/ style="[^"]*"/, ""),
  );
  // Each sample has a line and its symbol in the legend; the cut has a stem and a head.
  const lines = 6;
  expect(parsed).toEqual({ texts: expect.arrayContaining([name, "plain.csv", "mT2 [GeV]"]), lines });
});

it("a long file shows progress and can be cancelled, while the page stays in use", async () => {
  const page = await open(FILE_VIEW);
  const card = await drop(page, save("long.csv", HEADER + ROWS.repeat(1000)));
  // Pressed from inside the page at the first sign of progress, so that a quick machine cannot finish first.
  await card.evaluate((element) => {
    const observer = new MutationObserver(() => {
      if (!(element.querySelector("progress")?.value > 0)) return;
      observer.disconnect();
      [...element.querySelectorAll("button")].find((button) => button.textContent === "Cancel").click();
    });
    observer.observe(element, { subtree: true, childList: true, attributes: true });
  });
  await card.getByText("Cancelled.").waitFor();
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await page.getByRole("table").count()).toBe(0);

  await card.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("link", { name: "Event" }).click();
  await field(page, "Missing px").fill("-50");
  await page.getByRole("link", { name: "File" }).click();
  await card.getByText("MT2 for 1,000,000 of 1,000,000 events.").waitFor({ timeout: 100_000 });
});

it("an unreadable file, a bad row or a bad option gives its cause in place, and earlier results stay", async () => {
  const page = await open(FILE_VIEW);
  const good = await drop(page, save("good.csv", HEADER + ROWS));
  const whole = rootFile({ Events: nanoEvents(200, 1) });
  const truncated = await drop(page, save("cut.root", whole.slice(0, whole.length / 2)));
  expect(await truncated.getByRole("alert").innerText()).toMatch(/cut\.root.*(truncated|cut short)/s);

  const badRow = await drop(page, save("row.csv", `${HEADER}${ROWS}1,2,oops,4,5,6,7,8,9,10\n`));
  expect(await badRow.getByRole("alert").innerText()).toMatch(/row\.csv, line 1002.*oops.*“Skip bad rows”/s);
  await badRow.getByText("More options").click();
  await badRow.getByLabel("Skip bad rows").check();
  await badRow.getByText("MT2 for 1,000 of 1,001 events; 1 skipped as bad.").waitFor();

  await field(page, "Invisible mass χ (GeV)").fill("heavy");
  await page.keyboard.press("Enter");
  expect(await good.getByRole("alert").innerText()).toContain("“heavy” is not a number");
  await expect.poll(() => page.getByRole("rowheader").allInnerTexts()).toEqual([" row.csv", " good.csv"]);
});
