const { randomBytes } = require("node:crypto");
const { linkToFile, readLink } = require("../../../src/hosts/excel/file-link");

const PANE = "https://example.edu/tools/taskpane.html?_host_Info=Excel";
const file = (name, size = 5000) => ({ name, type: "text/html", bytes: new Uint8Array(randomBytes(size)) });

test("a file travels whole, in the part of the address that no server gets", () => {
  const report = file("Sabuk & puli #2.docx");
  const link = new URL(linkToFile(report, "id", PANE));
  expect(link.origin + link.pathname + link.search).toBe("https://example.edu/tools/save.html");
  expect(readLink(link.hash)).toMatchObject({ language: "id", file: { name: report.name, bytes: report.bytes } });
});

test("a link that was cut short gives no file", () => {
  const { hash } = new URL(linkToFile(file("report.html"), "id", PANE));
  for (const length of [0, 60, 2048, 2049, 2050, 2051, hash.length - 12])
    expect(readLink(hash.slice(0, length)).file).toBeUndefined();
});

test("only the product's kinds of file are offered", () => {
  expect(readLink(new URL(linkToFile(file("setup.exe"), "en", PANE)).hash).file).toBeUndefined();
});

test("a file too large for an address is refused", () => {
  expect(() => linkToFile(file("report.docx", 1_600_000), "en", PANE)).toThrow(
    expect.objectContaining({ fault: "too-large" }),
  );
});
