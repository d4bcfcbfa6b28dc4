import { readFile, realpath } from "node:fs/promises";
import type { RequestListener } from "node:http";
import path from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

async function readInside(folder: string, name: string): Promise<Buffer> {
  const [inside, file] = await Promise.all([realpath(folder), realpath(path.join(folder, name))]);
  if (!file.startsWith(inside + path.sep)) throw new Error(`${name} is outside the site.`);
  return readFile(file);
}

/** Answers with the files in `folder`, and nothing beyond it. `replace` may give another content for a file. */
export function staticFiles(
  folder: string,
  replace: (name: string) => Promise<string> | undefined = () => undefined,
): RequestListener {
  async function find(url: string) {
    const name = decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html").slice(1);
    const content = await (replace(name) ?? readInside(folder, name));
    return { content, type: TYPES[path.extname(name)] ?? "application/octet-stream" };
  }
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // Excel on the web fetches functions.json from its own origin.
    const headers = { "Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache" };
    find(request.url ?? "/").then(
      ({ content, type }) => response.writeHead(200, { ...headers, "Content-Type": type }).end(content),
      () => response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n"),
    );
  };
}
