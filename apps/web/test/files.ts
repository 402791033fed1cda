import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const FILE_VIEW = "#v=1&view=file";

/** A folder for the files of one test file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), "stransverse-web-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function save(name: string, content: string | Uint8Array) {
    writeFileSync(join(folder, name), content);
    return name;
  }

  /** Drops files as the desktop does, and gives the card of the first. */
  async function drop(page, ...names: string[]) {
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: names.map((name) => join(folder, name)), dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 300, y: 120, data });
    }
    return page.getByRole("region", { name: names[0], exact: true });
  }
  return { folder, save, drop };
}

export async function downloadedPath(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return download.path();
}

export async function downloaded(page, button) {
  return readFileSync(await downloadedPath(page, button), "utf8");
}
