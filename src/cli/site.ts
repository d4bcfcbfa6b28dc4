import { existsSync, statSync } from "node:fs";
import { mkdir, readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { MANIFEST, manifestFor, SITE_FOLDER } from "./built-site";
import { UsageError } from "./usage-error";
import { writeWhole } from "./write-whole";

function readAddress(text: string): URL {
  const address = URL.canParse(text) ? new URL(text) : undefined;
  if (address?.protocol !== "https:")
    throw new UsageError(
      `Excel loads add-ins over HTTPS only: "${text}" must be an address that starts with https://.`,
    );
  if (address.href !== address.origin + address.pathname || /\.(html?|xml)$/i.test(address.pathname))
    throw new UsageError(`"${text}" must be a folder's address, with no file name, password, "?" or "#".`);
  if (!address.pathname.endsWith("/")) address.pathname += "/";
  return address;
}

/** The pages go last, so that a run which is cut short leaves none that names a missing script. */
async function copySite(folder: string): Promise<void> {
  const names = (await readdir(SITE_FOLDER, { recursive: true })).filter(
    (name) => name !== MANIFEST && statSync(path.join(SITE_FOLDER, name)).isFile(),
  );
  const isPage = (name: string) => Number(name.endsWith(".html"));
  for (const name of names.sort((a, b) => isPage(a) - isPage(b))) {
    const file = path.join(folder, name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeWhole(file, await readFile(path.join(SITE_FOLDER, name)), true);
  }
}

export async function runSite(args: string[]): Promise<number> {
  const options = { out: { type: "string" }, force: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [text, ...surplus] = positionals;
  if (!text || !values.out || surplus.length > 0) throw new UsageError("site takes one address and --out FOLDER.");
  const address = readAddress(text);
  const folder = path.resolve(values.out);
  if (!values.force && existsSync(folder) && (await readdir(folder)).length > 0)
    throw new Error(`${folder} is not empty. Choose another folder, or add --force to write over its files.`);

  await copySite(folder);
  await writeWhole(path.join(folder, MANIFEST), await manifestFor(address), true);
  console.log(`Wrote ${folder}. Upload what is in it to ${address.href}`);
  console.log(`The workbench is then at that address, and Excel's manifest at ${address.href}${MANIFEST}`);
  return 0;
}
