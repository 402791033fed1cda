import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { shownMt2, useSite } from "./site";

const open = useSite();
const FIRST_VIEW_BYTES = 100_000;

async function openSample(page) {
  await page.getByRole("link", { name: "File" }).click();
  await page.getByRole("button", { name: "Top pairs" }).click();
  await page.getByRole("table").waitFor();
}

it("the first view needs under 100 kB gzipped in all", async () => {
  const bodies: Promise<Buffer>[] = [];
  const page = await open("", { prepare: (tab) => tab.on("response", (response) => bodies.push(response.body())) });
  await page.waitForLoadState("networkidle");
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`The first view: ${sizes.length} files, ${total} bytes gzipped.`);
  expect(sizes.length).toBeGreaterThanOrEqual(3);
  expect(total).toBeLessThan(FIRST_VIEW_BYTES);
});

it("the SIMD kernel is the one running, in the page and in the worker", async () => {
  const page = await open();
  expect(await page.locator("footer").innerText()).toContain("by the WebAssembly SIMD kernel");
  await openSample(page);
  expect(await page.getByRole("region", { name: "Top pairs" }).innerText()).toContain("Computed by the SIMD kernel");
});

it("without WebAssembly the page says so, and still computes", async () => {
  const page = await open("#v=1&event=100,410,20,150,-210,-300,-200,280,100,100", {
    prepare: (tab) => tab.addInitScript(() => delete globalThis.WebAssembly),
  });
  expect(await page.locator("footer").innerText()).toContain("in plain JavaScript");
  expect(await shownMt2(page)).toBe(412.627668458);
});

it("neither the page nor its worker may send a request, even to the site's own server", async () => {
  const page = await open("", { expectedErrors: /Content Security Policy/ });
  await openSample(page);
  const send = (url) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  expect(await page.evaluate(send, page.url())).toBe("refused");
  expect(await page.workers()[0].evaluate(send, page.url())).toBe("refused");
});

it("every view fits a small phone, and every control has a name", async () => {
  const page = await open("", { viewport: { width: 340, height: 700 }, hasTouch: true });
  await openSample(page);
  await page.getByText("More options").click();
  for (const name of ["File", "Massless map", "Event"]) {
    await page.getByRole("link", { name }).click();
    await page.getByRole("link", { name }).and(page.locator("[aria-current]")).waitFor();
    await page.getByRole("slider").first().waitFor();
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: name })
      .toBeLessThanOrEqual(340);
    for (const role of ["button", "textbox", "combobox", "checkbox", "slider"] as const) {
      expect(await page.getByRole(role, { name: /\w/ }).count(), name).toBe(await page.getByRole(role).count());
    }
  }
});

it("the theme follows the system, and the button turns it over", async () => {
  const page = await open("", { colorScheme: "dark" });
  const red = () =>
    page.evaluate(() => Number(getComputedStyle(document.documentElement).backgroundColor.match(/\d+/)));
  expect(await red()).toBeLessThan(60);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  expect(await red()).toBeGreaterThan(200);
});
