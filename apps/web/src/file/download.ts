/** Some browsers read the blob only after the user has chosen where to save it. */
const KEEP_URL_MS = 60_000;

export function download(blob: Blob, name: string): void {
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}

/** A file's name without its extensions. */
export function stemOf(name: string): string {
  return name.replace(/(\.\w+)?(\.(gz|xz|zst|bz2))?$/, "");
}
