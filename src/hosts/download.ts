import type { SavedFile } from "../spreadsheet/host";

/** Starts a download from the page. Whether the browser allows it cannot be told from here. */
export function download({ name, type, bytes }: SavedFile): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
