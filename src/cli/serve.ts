import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import type { AddressInfo, Server } from "node:net";
import { homedir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { HTTPS_PORT, MANIFEST, manifestFor, SITE_FOLDER } from "./built-site";
import { staticFiles } from "./static-files";
import { UsageError } from "./usage-error";

const HTTP_PORT = 3000;
const OPTIONS = {
  port: { type: "string" },
  open: { type: "boolean" },
  https: { type: "boolean" },
  cert: { type: "string" },
  key: { type: "string" },
} as const;

async function secureServer(certFile?: string, keyFile?: string): Promise<Server> {
  if (!certFile !== !keyFile) throw new UsageError("--cert and --key go together.");
  const made = path.join(homedir(), ".office-addin-dev-certs", "localhost");
  const files = [certFile ?? `${made}.crt`, keyFile ?? `${made}.key`];
  try {
    const [cert, key] = await Promise.all(files.map((file) => readFile(file)));
    return https.createServer({ cert, key });
  } catch (cause) {
    const cure = "Make a certificate with `npx office-addin-dev-certs install`, or give yours with --cert and --key.";
    throw new Error(`${files.join(" and ")} could not be read as a certificate and its key.\n${cure}`, { cause });
  }
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EADDRINUSE") throw cause;
    throw new Error(`Port ${port} is taken. Stop the program that has it, or choose another with --port.`, { cause });
  }
  return (server.address() as AddressInfo).port;
}

function openInBrowser(address: URL): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { win32: "explorer", darwin: "open" };
  spawn(openers[process.platform] ?? "xdg-open", [address.href], { stdio: "ignore", detached: true })
    .on("error", () => {
      console.log("No browser could be started: open that address in one.");
    })
    .unref();
}

/** Resolves once the server listens. It then runs until the process is stopped. */
export async function runServe(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const secure = Boolean(values.https ?? values.cert ?? values.key);
  const wanted = values.port ?? String(secure ? HTTPS_PORT : HTTP_PORT);
  if (!/^\d+$/.test(wanted) || Number(wanted) > 65_535)
    throw new UsageError(`--port is a whole number up to 65535, not "${wanted}".`);

  const server = secure ? await secureServer(values.cert, values.key) : http.createServer();
  const address = new URL(`${secure ? "https" : "http"}://localhost:${await listen(server, Number(wanted))}/`);
  const ownManifest = (name: string) => (secure && name === MANIFEST ? manifestFor(address) : undefined);
  server.on("request", staticFiles(SITE_FOLDER, ownManifest));
  console.log(`Workbench: ${address.href}`);
  console.log(secure ? `Manifest for Excel: ${address.href}${MANIFEST}` : "For Excel, serve with --https.");
  console.log("Press Ctrl+C to stop.");
  if (values.open) openInBrowser(address);
  return 0;
}
