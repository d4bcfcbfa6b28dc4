const fs = require("node:fs");
const path = require("node:path");
const { createJiti } = require("jiti");
const { Compilation, sources } = require("webpack");
const { root } = require("./folders");

/** A webpack plugin that adds the files, by name, that `generate` returns. */
const emitting = (name, generate) => ({
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      // After the minifier, which would otherwise rewrite them.
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tapPromise({ name, stage }, async () => {
        const files = await generate(compilation);
        for (const [file, content] of Object.entries(files))
          compilation.emitAsset(file, new sources.RawSource(content));
      });
    });
  },
});

/** What Excel reads besides the scripts: the manifest, the functions' metadata and the icons. */
const addinFiles = () =>
  emitting("AddinFiles", async (compilation) => {
    const source = (file) => {
      compilation.fileDependencies.add(path.join(root, file));
      return path.join(root, file);
    };
    const jiti = createJiti(__filename);
    const { FUNCTIONS } = await jiti.import(source("src/functions/index.ts"));
    const { describeFunctions } = await jiti.import(source("src/hosts/excel/metadata.ts"));
    const version = require(source("package.json")).version.replace(/[-+].*/, "");
    const manifest = fs.readFileSync(source("manifest.xml"), "utf8");
    const icons = fs.readdirSync(path.join(root, "assets")).map((file) => `assets/${file}`);
    return {
      "manifest.xml": manifest.replace(/(?<=<Version>)[^<]*/, `${version}.0`),
      "functions.json": JSON.stringify(describeFunctions(FUNCTIONS, "en")),
      "functions-id.json": JSON.stringify(describeFunctions(FUNCTIONS, "id")),
      ...Object.fromEntries(icons.map((icon) => [icon, fs.readFileSync(source(icon))])),
    };
  });

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** The licence of each package that the bundle draws on. */
const licenceNotices = (folder = "") =>
  emitting("LicenceNotices", (compilation) => {
    const packageFolder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
    const folders = [...compilation.modules].flatMap(({ resource }) => packageFolder.exec(resource ?? "")?.[0] ?? []);
    const notices = [...new Set(folders)].sort().map(noticeOf);
    const heading = "The files in this folder include code from the packages below.";
    return { [`${folder}THIRD-PARTY-NOTICES.txt`]: [heading, ...notices].join(`\n\n${"-".repeat(80)}\n\n`) + "\n" };
  });

module.exports = { addinFiles, licenceNotices };
