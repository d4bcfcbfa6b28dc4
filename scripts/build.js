// node scripts/build.js [part…]: builds the named parts, or all, unless they are up to date.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { root, lib } = require("./build/folders");
const { isFresh, recordBuild } = require("./build/freshness");
const { installPackages } = require("./build/install");

const EVERYTHING = ["addin", "workbench", "cli", "module", "types"];
/** Formulas without the pane, for a quick look at a calculation. `addin` includes it. */
const PARTS = ["functions", ...EVERYTHING];

async function bundle(part) {
  const config = require("../webpack.config")({ part });
  const compiler = require("webpack")(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) throw new Error(`The ${part} did not build.`);
  const { fileDependencies, assets } = stats.compilation;
  const written = Object.keys(assets).map((name) => path.join(config.output.path, name.replace(/\?.*/, "")));
  return { sources: [...fileDependencies], written };
}

function declareTypes() {
  const folder = path.join(lib, "types");
  fs.rmSync(folder, { recursive: true, force: true });
  const tsc = [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.lib.json", "--outDir", folder];
  const listed = execFileSync(process.execPath, [...tsc, "--listFiles", "--listEmittedFiles"], { cwd: root });
  const lines = String(listed).trim().split(/\r?\n/);
  fs.writeFileSync(path.join(lib, "index.d.ts"), 'export * from "./types/index";\n');
  const emitted = lines.flatMap((line) => /^TSFILE: (.*)/.exec(line)?.[1] ?? []);
  return { sources: lines, written: [...emitted, path.join(lib, "index.d.ts")] };
}

async function build(parts) {
  const unknown = parts.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${PARTS.join(", ")}.`);
  installPackages();
  for (const part of parts) {
    if (isFresh(part) || (part === "functions" && isFresh("addin"))) continue;
    const started = Date.now();
    console.log(`Building the ${part}…`);
    recordBuild(part, { ...(part === "types" ? declareTypes() : await bundle(part)), started });
    console.log(`Built the ${part} in ${((Date.now() - started) / 1000).toFixed(1)} s.`);
  }
}

const named = process.argv.slice(2);
build(named.length > 0 ? named : EVERYTHING).catch((error) => {
  console.error(
    error.stdout
      ?.toString()
      .match(/^.*error TS.*$/gm)
      ?.join("\n") ?? error.message,
  );
  process.exitCode = 1;
});
