import { randomUUID } from "node:crypto";
import { access, constants, link, lstat, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";

/** Gives the draft the file's name, unless a file has taken that name meanwhile. */
async function claim(draft: string, file: string): Promise<void> {
  try {
    await link(draft, file);
  } catch (error) {
    // The file system of a memory stick has no links.
    if (await lstat(file).catch(() => undefined)) throw error;
    await rename(draft, file);
  }
}

/** Writes beside the file and then renames, so that a full disk or a killed process leaves the earlier file as it was. */
export async function writeWhole(name: string, content: string | Uint8Array, mayReplace: boolean): Promise<void> {
  const file = await realpath(name).catch(() => name);
  const earlier = mayReplace ? await stat(file).catch(() => undefined) : undefined;
  // A pipe or a device has no content to lose, and must stay what it is.
  if (earlier && !earlier.isFile()) return writeFile(file, content);
  // Renaming would replace even a file that is read-only.
  if (earlier) await access(file, constants.W_OK);
  const draft = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    const handle = await open(draft, "wx", earlier?.mode);
    await handle
      .writeFile(content)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await (mayReplace ? rename(draft, file) : claim(draft, file));
  } catch (error) {
    // The user knows the file by its own name.
    if (error instanceof Error) error.message = error.message.replace(`'${draft}' -> `, "").replace(draft, name);
    throw error;
  } finally {
    await rm(draft, { force: true });
  }
}
