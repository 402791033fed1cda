// Several samples in one plot.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { INPUT_NAMES } from "@stransverse/testkit";
import { expect, it } from "vitest";
import { FILE_VIEW, downloaded, useFolder } from "./files";
import { field, runCommand, shownMt2, snippet, useSite } from "./site";

const open = useSite();
const { folder, save, drop } = useFolder();

/** With nothing moving, MT2 is the visible mass. */
const atRest = (...rows) =>
  `${INPUT_NAMES},weight\n${rows.map(([mass, w]) => `${mass},0,0,0,0,0,0,0,0,0,${w}\n`).join("")}`;
const cells = (page) => () => page.getByRole("cell").allInnerTexts();
const legend = (page) => () => page.getByRole("img", { name: "Histogram of MT2" }).textContent();

async function pointAt(page, share: number) {
  const bins = page.getByRole("application", { name: "Bins" });
  const { width, height } = await bins.boundingBox();
  const position = { x: width * share, y: height - 5 };
  await bins.hover({ position });
  return () => bins.click({ position });
}

it("the first example has one χ for both samples, and a sample with its own says so in the legend and the SVG", async () => {
  const page = await open(FILE_VIEW);
  await page.getByRole("button", { name: "Top pairs" }).click();
  await page.getByRole("table").waitFor();
  await page.getByRole("button", { name: "Slepton pairs" }).click();
  const sleptons = page.getByRole("region", { name: "Slepton pairs" });
  await expect.poll(() => snippet(sleptons, "Command")).toMatch(/--visible leptons$/);

  await sleptons.getByRole("button", { name: "Use for all samples" }).click();
  await field(page, "Cut (GeV)").fill("108");
  // The second row is top, most of which passes at this χ.
  await expect.poll(async () => parseFloat((await cells(page)())[3])).toBeGreaterThan(80);
  await expect.poll(legend(page)).not.toContain("χ");

  await sleptons.getByLabel("Its own definition of MT2").check();
  await field(sleptons, "Invisible mass χ (GeV)").fill("50");
  await page.keyboard.press("Enter");
  const both = /Slepton pairs \(leptons, χ = 50 GeV\).*Top pairs \(leptons, χ = 100 GeV\)/s;
  await expect.poll(legend(page)).toMatch(both);
  expect((await downloaded(page, page.getByRole("button", { name: "Download SVG" }))).replace(/<[^>]*>/g, "")).toMatch(
    both,
  );
});

it("files that are opened together get objects that they all have, and six cards fit a window", async () => {
  runCommand("mt2 simulate top -n 200 -o top.csv; mt2 simulate squark -n 200 -o squark.csv", folder);
  const others = [1, 2, 3, 4].map((k) => save(`more${k}.csv`, readFileSync(join(folder, "squark.csv"))));
  const page = await open(FILE_VIEW, { viewport: { width: 1400, height: 900 } });
  runCommand("mt2 simulate top -n 200 -o top.lhe", folder);
  const card = await drop(page, "top.lhe", "squark.csv", ...others);
  await expect.poll(() => page.getByRole("rowheader").count()).toBe(6);
  expect(await snippet(card, "Command")).toContain("--visible jets");
  await card.getByRole("button", { name: "top.lhe", exact: true }).click();
  expect(
    await page.locator(".files .stack").evaluate((stack) => stack.lastChild.offsetTop - stack.firstChild.offsetTop),
  ).toBeLessThan(800);
});

it("a luminosity gives expected events, backgrounds stack, and a bin shows its values and opens an event", async () => {
  const page = await open(FILE_VIEW);
  for (const [name, crossSection] of [
    ["a.csv", "2"],
    ["b.csv", "0.5"],
  ]) {
    const card = await drop(page, save(name, atRest([15, 1], [55, 3], [85, 4])));
    await field(card, "Cross-section (pb)").fill(crossSection);
  }
  for (const [name, value] of Object.entries({
    "Up to (GeV)": 100,
    Bins: 10,
    "Cut (GeV)": 50,
    "Luminosity (fb⁻¹)": 4,
  })) {
    await field(page, name).fill(String(value));
  }
  // 4 fb⁻¹ of 0.5 pb and of 2 pb, of which 7/8 pass.
  await expect.poll(cells(page)).toEqual(["1,750 of 2,000", expect.any(String), "7,000 of 8,000", expect.any(String)]);
  await page.getByRole("checkbox", { name: "Stack" }).check();
  await expect.poll(legend(page)).toContain("Stat. uncertainty");

  const click = await pointAt(page, 0.57);
  expect(await page.getByRole("tooltip").innerText()).toMatch(/50 to 60 GeV.*b.csv: 750 ± 750.*a.csv: 3,000 ± 3,000/s);
  await click();
  await page.getByLabel("MT2 in GeV").waitFor();
  expect(await shownMt2(page)).toBe(55);
});

it("a sample without a cross-section is drawn as it is, and the page names its own field for it", async () => {
  const page = await open(FILE_VIEW);
  await drop(page, save("bare.csv", atRest([15, 1])));
  await field(page, "Luminosity (fb⁻¹)").fill("4");
  await page.getByText(/bare.csv: It is not normalised.*“Cross-section \(pb\)”/).waitFor();
});

it("it opens the results and histograms that the command wrote, and its own histogram is the command's", async () => {
  save("in.csv", atRest([15, 1], [55, 3], [85, 4]));
  runCommand(
    "mt2 compute in.csv --extra inputs -o r.parquet; mt2 hist in.csv --edges 0,50,80,inf -o h.csv -o h.root",
    folder,
  );
  const page = await open(FILE_VIEW);
  await drop(page, "r.parquet", "h.csv", "h.root");
  await field(page, "Cut (GeV)").fill("80");
  await expect.poll(cells(page)).toEqual([1, 2, 3].flatMap(() => ["4 of 8", expect.stringMatching(/^50 ± /)]));

  const own = await downloaded(page, page.getByRole("button", { name: "Download the histogram of r.parquet" }));
  const binsOf = (text) => text.split("\n").filter((line) => /^-?[\di]/.test(line));
  expect(binsOf(own)).toEqual(binsOf(readFileSync(join(folder, "h.csv"), "utf8")));
  await (await drop(page, save("own.csv", own))).getByText("a stored histogram").waitFor();
});

it("objects can be declared as the message advises, in the page's own words", async () => {
  const event = {
    ak4pfjets: [
      { pt: 80, phi: 0.3 },
      { pt: 50, phi: 1.4 },
    ],
    MET: { pt: 90, phi: -2.3 },
  };
  const page = await open(FILE_VIEW);
  const card = await drop(page, save("own.jsonl", `${JSON.stringify(event)}\n`));
  await card.getByText("MT2 for 1 of 1").waitFor();
  await card.getByText("More options").click();
  await field(card, "Declared objects").fill("");
  await page.keyboard.press("Enter");
  expect(await card.getByRole("alert").innerText()).toContain("as in “Declared objects”: jets=ak4pfjets");
});
