import { check, locating } from "../bytes/ranges";
import { type Container, type StoredObject, readObject } from "./container";
import { METADATA_TITLE } from "./serialisation";

/** Other programs store texts too, at times thousands. They are left unread. */
export function metadataObjects({ objects }: Container): StoredObject[] {
  return objects.filter(({ key }) => key.fClassName === "TObjString" && key.fTitle === METADATA_TITLE);
}

export async function readMetadata(
  container: Container,
  objects: readonly StoredObject[],
): Promise<Record<string, string>> {
  const entries: [string, string][] = [];
  for (const object of objects) {
    await locating(container.source.name, `its metadata "${object.path}"`, async () => {
      const { fString } = await readObject(container, object);
      check(typeof fString === "string", "it is no text");
      entries.push([object.path, fString]);
    });
  }
  return Object.fromEntries(entries);
}
