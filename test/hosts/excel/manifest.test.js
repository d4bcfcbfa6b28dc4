const fs = require("node:fs");
const path = require("node:path");
const { DOMParser } = require("@xmldom/xmldom");
const { version } = require("../../../package.json");
const { dist } = require("../../../scripts/build/folders");

const text = fs.readFileSync(path.join(dist, "manifest.xml"), "utf8");
const manifest = new DOMParser().parseFromString(text, "text/xml");
const all = (name) => [...manifest.getElementsByTagNameNS("*", name)];
const childrenOf = (element) => [...element.children].map(({ localName }) => localName).join(" ");

test("the elements come in the order that Microsoft's schema demands", () => {
  expect(childrenOf(manifest.documentElement)).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts " +
      "Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childrenOf(all("VersionOverrides")[0])).toBe("Hosts Resources");
  expect(childrenOf(all("Host")[1])).toBe("Runtimes AllFormFactors DesktopFormFactor");
  expect(childrenOf(all("Control")[0])).toBe("Label Supertip Icon Action");
  expect(childrenOf(all("Resources")[0])).toBe("Images Urls ShortStrings LongStrings");
});

test("the functions have no namespace, and share one runtime with the pane", () => {
  expect(childrenOf(all("ExtensionPoint")[0])).toBe("Script Page Metadata");
  const pages = [all("Runtime")[0], all("FunctionFile")[0], all("Page")[0].children[0], all("Action")[0].children[0]];
  expect(new Set(pages.map((element) => element.getAttribute("resid"))).size).toBe(1);
  expect(all("Set").map((set) => set.getAttribute("Name"))).toContain("SharedRuntime");
});

test("the version is the package's", () => {
  expect(all("Version")[0].textContent).toBe(`${version}.0`);
});

test("every resource that it uses is defined", () => {
  const found = (attribute) => new Set(all("*").flatMap((element) => element.getAttribute(attribute) ?? []));
  expect([...found("id")]).toEqual(expect.arrayContaining([...found("resid")]));
});

test("every file that it names is in the build", () => {
  const named = [...text.matchAll(/Value="(https:[^"]*)"/g)].map(([, url]) => new URL(url).pathname);
  expect(named).toEqual(expect.arrayContaining(["/functions.js", "/functions.json", "/functions-id.json"]));
  expect(named.filter((name) => !fs.existsSync(path.join(dist, name)))).toEqual([]);
});

test("each icon is a PNG of the size that it is used at", () => {
  const address = (id) =>
    all("Image")
      .find((image) => image.getAttribute("id") === id)
      .getAttribute("DefaultValue");
  const uses = all("Image").filter((image) => image.hasAttribute("size"));
  expect(uses).toHaveLength(6);
  for (const use of uses) {
    const png = fs.readFileSync(path.join(dist, new URL(address(use.getAttribute("resid"))).pathname));
    const size = Number(use.getAttribute("size"));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});
