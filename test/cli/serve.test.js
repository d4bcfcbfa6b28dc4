const { randomBytes } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { staticFiles } = require("../../src/cli/static-files");
const { runCli, serveSite } = require("../support/site");

/** Sends the path as it is written, which `fetch` would tidy. */
async function request(port, target, method = "GET") {
  const [response] = await once(http.request({ host: "127.0.0.1", port, path: target, method }).end(), "response");
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, type: response.headers["content-type"], body };
}

describe("the serve command", () => {
  let site, port;
  beforeAll(async () => {
    site = await serveSite();
    ({ port } = new URL(site.address));
  });
  afterAll(() => site.stop());

  test.each([
    ["/", "text/html"],
    ["/?lang=id", "text/html"],
    ["/taskpane.html?_host_Info=Excel$Win32", "text/html"],
    ["/functions.js", "text/javascript"],
    ["/functions.json", "application/json"],
    ["/manifest.xml", "application/xml"],
    ["/assets/icon-32.png", "image/png"],
  ])("gives %s as %s", async (target, type) => {
    expect(await request(port, target)).toMatchObject({ status: 200, type: expect.stringContaining(type) });
  });

  test("lets icons and files named by their content be cached, and nothing else", async () => {
    const caching = async (name) => (await fetch(site.address + name, { method: "HEAD" })).headers.get("cache-control");
    const [script] = /workbench\/[\w.]+\.js/.exec((await request(port, "/")).body);
    expect(
      await Promise.all(["assets/icon-32.png", script, "", "functions.js", "functions.json"].map(caching)),
    ).toEqual(["public, max-age=86400", expect.stringContaining("immutable"), ...Array(3).fill("no-cache")]);
  });

  test("compresses for a browser that takes it", async () => {
    const get = (accepted) => fetch(`${site.address}functions.js`, { headers: { "Accept-Encoding": accepted } });
    const answers = await Promise.all(["br, gzip", "identity", "gzip;q=0"].map(get));
    expect(answers.map(({ headers }) => headers.get("content-encoding"))).toEqual(["gzip", null, null]);
    expect(await answers[0].text()).toBe(await answers[1].text());
  });

  test("says when its port is taken", async () => {
    const { code, stderr } = await runCli(["serve", "--port", port]);
    expect(code).toBe(1);
    expect(stderr).toContain(`Port ${port} is taken`);
  });

  test.each([["--port=http"], ["--port=70000"], ["--cert=only.crt"]])("%s is a mistake of usage", async (option) => {
    expect((await runCli(["serve", option])).code).toBe(2);
  });

  test("says how to get a certificate when it has none", async () => {
    const { code, stderr } = await runCli(["serve", "--cert", "absent.crt", "--key", "absent.key"]);
    expect(code).toBe(1);
    expect(stderr).toContain("office-addin-dev-certs install");
  });
});

describe("the static files", () => {
  let folder, server, port;
  beforeAll(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "machine-elements-serve-"));
    for (const name of ["site", "site-private"]) {
      fs.mkdirSync(path.join(folder, name));
      fs.writeFileSync(path.join(folder, name, "file.txt"), name);
    }
    fs.symlinkSync(path.join(folder, "site-private"), path.join(folder, "site/link"), "junction");
    server = http.createServer(staticFiles(path.join(folder, "site")));
    await once(server.listen(0, "127.0.0.1"), "listening");
    ({ port } = server.address());
  });
  afterAll(() => {
    server.close();
    fs.rmSync(folder, { recursive: true });
  });

  test("are given from inside the folder, to read only", async () => {
    expect(await request(port, "/file.txt")).toMatchObject({ status: 200, body: "site" });
    expect((await request(port, "/file.txt", "PUT")).status).toBe(405);
  });

  test("are compressed anew when they change", async () => {
    for (const content of ["first", "second"]) {
      fs.writeFileSync(path.join(folder, "site/built.txt"), content);
      expect(await (await fetch(`http://127.0.0.1:${port}/built.txt`)).text()).toBe(content);
    }
  });

  test.each(["identity", "gzip"])("are not held in memory once for each slow reader of %s", async (encoding) => {
    const [size, readers] = [16e6, 20];
    fs.writeFileSync(path.join(folder, "site/large.html"), randomBytes(size));
    const before = process.memoryUsage().arrayBuffers;
    const options = { host: "127.0.0.1", port, path: "/large.html", headers: { "Accept-Encoding": encoding } };
    const answers = await Promise.all(Array.from({ length: readers }, () => once(http.get(options), "response")));
    const taken = process.memoryUsage().arrayBuffers - before;
    for (const [response] of answers) response.destroy();
    expect(taken).toBeLessThan((size * readers) / 2);
  });

  test.each([
    "/../site-private/file.txt",
    "/%2e%2e/site-private/file.txt",
    "/..%2fsite-private%2ffile.txt",
    "/..%5csite-private%5cfile.txt",
    "/link/file.txt",
    "/file.txt%00",
    "/%",
    "/",
  ])("do not include %s", async (target) => {
    expect(await request(port, target)).toMatchObject({ status: 404, body: "Not found\n" });
  });
});
