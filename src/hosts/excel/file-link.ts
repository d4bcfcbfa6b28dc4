// Excel for Mac blocks a pane's downloads. Microsoft's way round is to open one of the add-in's own pages in the
// user's browser, and to save from there. The file travels after the "#", which a browser sends to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { languageOf, type Language } from "../../language";
import { HostError, type SavedFile } from "../../spreadsheet/host";

/** Chrome and Edge open no longer address. */
const LONGEST_LINK = 2_000_000;

export function linkToFile({ name, bytes }: SavedFile, language: Language, site: string): string {
  const data = btoa(strFromU8(deflateSync(bytes), true));
  const fields = new URLSearchParams({ language, name, size: String(bytes.length), data });
  const link = new URL(`save.html#${fields.toString()}`, site).href;
  if (link.length > LONGEST_LINK) throw new HostError("too-large", `${bytes.length} bytes`);
  return link;
}

/** There is no file if the link was cut short, or is not for one of the product's kinds of file. */
export function readLink(hash: string): { readonly language: Language; readonly file?: SavedFile } {
  const fields = new URLSearchParams(hash.slice(1));
  const [language, name] = [languageOf(fields.get("language") ?? ""), fields.get("name") ?? ""];
  try {
    const bytes = inflateSync(strToU8(atob(fields.get("data") ?? ""), true));
    const whole = String(bytes.length) === fields.get("size") && /\.(html|docx|xlsx)$/.test(name);
    return { language, file: whole ? { name, type: "application/octet-stream", bytes } : undefined };
  } catch {
    return { language };
  }
}
