// Files that import each other, even for types alone, can only be understood together.
const fs = require("node:fs");
const path = require("node:path");

const SOURCE = path.resolve(__dirname, "../../src");
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*(?:\/\*.*?\*\/\s*)?"(\.[^"]*)"/g;

/** Each file's name, with those of the files that it imports. */
function importGraph() {
  const names = fs.readdirSync(SOURCE, { recursive: true }).map((name) => name.replaceAll(path.sep, "/"));
  const files = new Set(names.filter((name) => /\.tsx?$/.test(name)));
  const importsOf = (file) =>
    [...fs.readFileSync(path.join(SOURCE, file), "utf8").matchAll(RELATIVE_IMPORT)].flatMap(([, name]) => {
      const stem = path.posix.join(path.posix.dirname(file), name);
      const candidates = [`${stem}.ts`, `${stem}.tsx`, path.posix.join(stem, "index.ts")];
      return candidates.find((each) => files.has(each)) ?? [];
    });
  return new Map([...files].sort().map((file) => [file, importsOf(file)]));
}

function circlesIn(graph) {
  const [circles, done] = [new Set(), new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) circles.add([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of graph.get(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return [...circles];
}

test("a circle is found, and two ways to one file are none", () => {
  const graph = (imports) => new Map(Object.entries(imports));
  expect(circlesIn(graph({ a: ["b", "c"], b: ["c"], c: [] }))).toEqual([]);
  expect(circlesIn(graph({ a: ["b"], b: ["c"], c: ["b"] }))).toEqual(["b → c → b"]);
});

test("no files in src import each other in a circle", () => {
  const graph = importGraph();
  expect(graph.get("cli/sheet/files.ts")).toEqual(
    expect.arrayContaining(["language.ts", "documents/portable/index.ts"]),
  );
  expect(circlesIn(graph)).toEqual([]);
});
