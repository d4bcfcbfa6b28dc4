import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { IncomingHttpHeaders, RequestListener } from "node:http";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** Higher levels take twice as long over the workbench, for a few percent. */
const GZIP_LEVEL = 4;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

function cachingOf(name: string): string {
  // Office drops a ribbon icon that it may not cache.
  if (name.startsWith("assets/")) return "public, max-age=86400";
  return /\.[\da-f]{8}\.\w+$/.test(name) ? "public, max-age=31536000, immutable" : "no-cache";
}

const takesGzip = (headers: IncomingHttpHeaders) =>
  /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(String(headers["accept-encoding"]));

interface Content {
  /** Changes whenever the bytes do, so that a new build is never answered with the old one's. */
  readonly version: string;
  open(): Readable;
}

const ofText = (text: string): Content => ({ version: text, open: () => Readable.from([Buffer.from(text)]) });

async function findInside(folder: string, name: string): Promise<Content> {
  const [inside, file] = await Promise.all([realpath(folder), realpath(path.join(folder, name))]);
  if (!file.startsWith(inside + path.sep)) throw new Error(`${name} is outside the site.`);
  const found = await stat(file, { bigint: true });
  if (!found.isFile()) throw new Error(`${name} is not a file.`);
  return { version: [found.ino, found.size, found.mtimeNs, found.ctimeNs].join(), open: () => createReadStream(file) };
}

/** Answers with the files in `folder`, and nothing beyond it. `replace` may give another content for a file. */
export function staticFiles(
  folder: string,
  replace: (name: string) => Promise<string> | undefined = () => undefined,
): RequestListener {
  // Each file is compressed once, and every answer shares those bytes. Any other answer is streamed from the disk.
  const packed = new Map<string, { readonly version: string; readonly bytes: Promise<Buffer> }>();
  function compress(name: string, content: Content): Promise<Buffer> {
    const known = packed.get(name);
    if (known?.version === content.version) return known.bytes;
    const bytes = buffer(content.open()).then((whole) => promisify(gzip)(whole, { level: GZIP_LEVEL }));
    packed.set(name, { version: content.version, bytes });
    bytes.catch(() => packed.delete(name));
    return bytes;
  }

  async function find(url: string, mayCompress: boolean) {
    const name = path.posix.normalize(
      decodeURIComponent(url.replace(/\?.*/, "")).replace(/\/$/, "/index.html").slice(1),
    );
    const content = await (replace(name)?.then(ofText) ?? findInside(folder, name));
    const type = TYPES[path.extname(name)] ?? "application/octet-stream";
    // Excel on the web fetches functions.json from its own origin.
    const headers = { "Access-Control-Allow-Origin": "*", "Cache-Control": cachingOf(name), "Content-Type": type };
    if (type === "image/png") return { content, headers };
    const varying = { ...headers, Vary: "Accept-Encoding" };
    if (!mayCompress) return { content, headers: varying };
    return { content: await compress(name, content), headers: { ...varying, "Content-Encoding": "gzip" } };
  }
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    find(request.url ?? "/", takesGzip(request.headers)).then(
      ({ content, headers }) => {
        response.writeHead(200, headers);
        if (request.method === "HEAD") response.end();
        else if (Buffer.isBuffer(content)) response.end(content);
        // A failure closes the connection, which tells the browser that the file is incomplete.
        else pipeline(content.open(), response).catch(() => undefined);
      },
      () => response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n"),
    );
  };
}
