import { readFile } from "node:fs/promises";
import path from "node:path";

/** dist/, as seen from the bundle in lib/cli/. */
export const SITE_FOLDER = path.resolve(__dirname, "../../dist");
export const MANIFEST = "manifest.xml";
/** The port in the manifest as it is built. */
export const HTTPS_PORT = 3443;

/** The manifest for a copy of the site at `address`. */
export async function manifestFor(address: URL): Promise<string> {
  const base = address.href.replace(/\/$/, "").replaceAll("&", "&amp;");
  const built = await readFile(path.join(SITE_FOLDER, MANIFEST), "utf8");
  return built.replaceAll(`https://localhost:${HTTPS_PORT}`, () => base);
}
