import { mt2Exact } from "@stransverse/bisection";
import { expect, it } from "vitest";
import { PRESETS } from "../src/event/presets";
import { drag, field, runCommand, shownMt2, snippet, useSite } from "./site";

const open = useSite();
const PUBLISHED = "100 410 20 150 -210 -300 -200 280 100 100";
const PUBLISHED_MT2 = 412.627668458;

const pasteField = (page) => field(page, "Or paste ten numbers");
const shownEvent = async (page) => (await pasteField(page).inputValue()).split(" ").map(Number);
const linkTo = (numbers: string) => `#v=1&view=event&event=${numbers.replaceAll(" ", ",")}`;

/** Whether the two drawn regions have any pixel in common. */
function regionsOverlap(page) {
  return page.locator(".region").evaluateAll((regions) => {
    const pixels = Array.from({ length: 300 * 300 }, (_, k) => new DOMPoint(2 * (k % 300), 2 * Math.floor(k / 300)));
    return pixels.some((pixel) => regions.every((region) => region.isPointInFill(pixel)));
  });
}

it("typing the published event gives the published value, as the command line and the copied code do", async () => {
  const page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  const sides = ["a", "b"].flatMap((side) => ["mass", "px", "py"].map((part) => `Visible ${side} ${part}`));
  const names = [...sides, "Missing px", "Missing py", "Invisible mass χa", "Invisible mass χb"];
  for (const [index, name] of names.entries()) {
    await field(page, name).clear();
    await field(page, name).pressSequentially(PUBLISHED.split(" ")[index]);
  }
  expect(await shownMt2(page)).toBe(PUBLISHED_MT2);
  expect(await page.getByRole("region", { name: "Result" }).innerText()).toMatch(/Balanced[^]*No upstream momentum/);

  await page.getByRole("button", { name: "Copy command" }).click();
  await page.getByText("Copied").waitFor();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  expect(command).toBe(`mt2 event ${PUBLISHED}`);
  expect(Number(runCommand(command))).toBeCloseTo(PUBLISHED_MT2, 8);
  const program = `"$NODE_BINARY" --input-type=module <<'END'\n${await snippet(page, "Code")}\nEND`;
  expect(Number(runCommand(`FORCE_COLOR=0 ${program}`))).toBeCloseTo(PUBLISHED_MT2, 8);
});

it.each([
  ["Tip of visible a", 1],
  ["Tip of visible b", 4],
  ["Tip of the missing momentum", 6],
])("dragging “%s” moves that momentum alone, and MT2 follows", async (name, index) => {
  const page = await open();
  const before = await shownEvent(page);
  await drag(page, page.getByRole("slider", { name }), -40, 25);
  const after = await shownEvent(page);
  const changes = after.map((value, k) => value - before[k]);
  expect(changes.map(Math.sign)).toEqual(before.map((_, k) => (k === index || k === index + 1 ? -1 : 0)));
  expect(changes[index] / changes[index + 1]).toBeCloseTo(40 / 25, 0);
  expect(await shownMt2(page)).toBeCloseTo(mt2Exact(...after), 8);
});

it("the Tab key reaches a handle, and the arrow keys move it", async () => {
  const page = await open();
  const [, px, py] = await shownEvent(page);
  await page.getByRole("button", { name: "Zoom in" }).focus();
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Shift+ArrowDown"]) await page.keyboard.press(key);
  expect((await shownEvent(page)).slice(1, 3)).toEqual([px + 2, py - 10]);
});

it("the trial mass shows the regions apart, touching at the solution, and overlapping", async () => {
  const page = await open();
  const slider = page.getByRole("slider", { name: "Trial parent mass" });
  const onBothOutlines = await page.locator(".solution").evaluate(({ cx, cy }) => {
    const point = new DOMPoint(cx.baseVal.value, cy.baseVal.value);
    return [...document.querySelectorAll(".region")].map((region) => region.isPointInStroke(point));
  });
  expect(onBothOutlines).toEqual([true, true]);
  expect(await page.locator(".verdict").innerText()).toMatch(/^Touching/);

  await slider.fill("-5");
  expect([await page.locator(".verdict b").innerText(), await regionsOverlap(page)]).toEqual(["Apart.", false]);
  await slider.fill("5");
  expect([await page.locator(".verdict b").innerText(), await regionsOverlap(page)]).toEqual(["Overlapping.", true]);
});

it("every preset shows the true MT2 and its difference from the reference", async () => {
  const page = await open();
  for (const { name, event } of PRESETS) {
    await page.getByLabel("Preset").selectOption({ label: name });
    expect(await shownMt2(page), name).toBeCloseTo(mt2Exact(...event), 8);
    expect(Number((await page.getByText("Differs by").innerText()).split(" ")[2]), name).toBeLessThan(1e-9);
  }
});

it("the curve MT2(χ) passes through the event's own point, also with unequal invisible masses", async () => {
  const page = await open(linkTo("90 80 50 30 60 -70 -120 40 100 20"));
  const onCurve = await page
    .locator(".present")
    .evaluate(({ cx, cy }) =>
      document.querySelector(".curve").isPointInStroke(new DOMPoint(cx.baseVal.value, cy.baseVal.value)),
    );
  expect(onCurve).toBe(true);
});

it("degenerate and extreme events are drawn without an error", async () => {
  const page = await open();
  const scaled = (exponent) => "1 4 2 1 -2 -3 -1 2 1 1".replaceAll(/\d/g, `$&e${exponent}`);
  const events = ["0 0 0 0 0 0 0 0", "5 0 0 0 0 0 0 0 3 0", "-1 2 3 -4 5 6 7 8 -9", "0 1 0 0 -1 0 0 1 5"];
  const mixed = ["1e300 1e-300 0 0 0 1e-300 1e-300 0", "0 1e300 1e300 1 -1e300 2 1e-300 -1e300 1e300"];
  for (const numbers of [...events, ...mixed, scaled(299), scaled(-300), scaled(-320)]) {
    await pasteField(page).fill(numbers);
    expect(await page.getByRole("alert").count(), numbers).toBe(0);
    expect(await shownMt2(page), numbers).toBeGreaterThanOrEqual(0);
    expect(await page.locator("main").innerHTML(), numbers).not.toMatch(/NaN|Infinity/);
  }
});

it("the address brings back the event and the trial mass in a new browser, digit for digit", async () => {
  const page = await open();
  const numbers = "0.30000000000000004 410.00000000000006 1e-7 150 -210 -300 -0 280 1e21 100";
  await pasteField(page).fill(numbers);
  await field(page, "Trial parent mass (GeV)").fill("432.1");
  await expect.poll(() => page.url()).toBe(await snippet(page, "Link"));

  const other = await open(new URL(page.url()).hash);
  expect(await pasteField(other).inputValue()).toBe(numbers);
  expect(await field(other, "Trial parent mass (GeV)").inputValue()).toBe("432.1");
});

it("a bad number stays in its field with a message, and the event stays as it was", async () => {
  const page = await open(linkTo(PUBLISHED));
  await field(page, "Missing px").fill("12,5");
  await pasteField(page).fill("1 2 3");
  const messages = [expect.stringContaining("“12,5” is not a number"), expect.stringContaining("Found 3 numbers")];
  expect(await page.getByRole("alert").allInnerTexts()).toEqual(messages);
  expect(await field(page, "Missing px").inputValue()).toBe("12,5");
  expect(await shownMt2(page)).toBe(PUBLISHED_MT2);

  await field(page, "Missing px").fill("12.5");
  expect(await page.getByRole("alert").count()).toBe(0);
});

it("a bad link gives a message, as text, and the event stays as it was", async () => {
  const page = await open(linkTo(PUBLISHED));
  await page.evaluate(() => (location.hash = "#v=1&view=<img src=x>"));
  expect(await page.getByRole("alert").innerText()).toContain("“<img src=x>” is none of");
  expect(await shownMt2(page)).toBe(PUBLISHED_MT2);

  const later = await open("#v=2");
  expect(await later.getByRole("alert").innerText()).toContain("this page reads version 1");
});

it("momenta can be typed as pT and φ, digit by digit", async () => {
  const page = await open(linkTo(PUBLISHED));
  await page.getByLabel("Type pT and φ").check();
  for (const [name, text] of [
    ["Missing φ", "4.5"],
    ["Missing pT", "0.5"],
  ]) {
    await field(page, name).clear();
    await field(page, name).pressSequentially(text);
  }
  expect((await shownEvent(page)).slice(6, 8)).toEqual(
    [Math.cos(4.5), Math.sin(4.5)].map((x) => expect.closeTo(x / 2, 12)),
  );
});

it("the trial mass is in view on a laptop, and MT2 comes first on a phone", async () => {
  const laptop = await open("", { viewport: { width: 1400, height: 900 } });
  await laptop.locator(".solution").waitFor();
  const { y, height } = await laptop.locator(".trial").boundingBox();
  expect(y + height).toBeLessThanOrEqual(900);

  const phone = await open("", { viewport: { width: 390, height: 700 } });
  const [value, drawing] = await Promise.all([
    phone.getByLabel("MT2 in GeV").boundingBox(),
    phone.locator(".square").boundingBox(),
  ]);
  expect([value.y < 200, value.y < drawing.y]).toEqual([true, true]);
});

it.each([
  ["#v=1&view=event&event=110,49,108,115,25,-80,-65,35,10,10", 153.820031443],
  ["#v=1&view=event&event=90,80,50,30,60,-70,-120,40,0,80", 179.760506298],
])("the link %s of format 1 gives its MT2", async (link, mt2) => {
  expect(await shownMt2(await open(link))).toBe(mt2);
});
