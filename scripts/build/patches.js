// Changes to libraries that cannot be made at run time. This file is the webpack loader that applies them.
const fs = require("node:fs");
const { WebpackError } = require("webpack");

const PATCHES = [
  {
    why: "The argument help vanishes after a space, for which there is no node yet.",
    library: "@univerjs/sheets-formula-ui",
    find: /(const currentSequenceNode = formulaPromptService\.\w+\(nodeIndex\));/,
    put: '$1 ?? " ";',
  },
  {
    why: "After a semicolon too, a click on a cell must enter its address, and not end the formula.",
    library: "@univerjs/engine-formula",
    find: /(function matchRefDrawToken\(char\) \{\s*return) /,
    put: '$1 char === ";" || ',
  },
  {
    why: "The hyphenation dictionaries are 5 MB, and a cell needs none.",
    library: "@univerjs/engine-render",
    find: /\bimport\("\.\/[a-z\d-]+-[\w-]{8}\.js"\)/g,
    put: "undefined",
  },
  {
    why: "Without those dictionaries, every language must be treated as one that has none.",
    library: "@univerjs/engine-render",
    find: /const loader = PATTERN_LOADERS\[lang\];/,
    put: "const loader = undefined;",
  },
  {
    why: "Univer names its own development server, and a published site should name no local address.",
    library: "@univerjs/core",
    find: /(?<="(http:\/\/)?)localhost\b/g,
    put: "invalid",
  },
  {
    why: "A lookbehind stops the script on older Macs. This one only guesses at the widths of unknown fonts.",
    library: "docx",
    find: /\(\?<!sans\[ -\]\?\)serif\|/,
    put: "",
  },
];

const isIn = (file, { library }) => file.replaceAll("\\", "/").includes(`/node_modules/${library}/`);

module.exports = function patch(code) {
  const own = PATCHES.filter((each) => isIn(this.resourcePath, each));
  return own.reduce((patched, { find, put }) => patched.replace(find, put), code);
};

module.exports.isPatched = (file) => /\.m?js$/.test(file) && PATCHES.some((each) => isIn(file, each));

/** A webpack plugin that fails the build when a library is in the bundle and one of its patches matches nothing. */
module.exports.checkPatches = (patches = PATCHES) => ({
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("CheckPatches", (compilation) => {
      // It reads the files, since the loader does not run for a module that is in the cache.
      compilation.hooks.finishModules.tap("CheckPatches", (modules) => {
        const files = [...modules].flatMap(({ resource }) => (/\.m?js$/.test(resource) ? resource : []));
        for (const each of patches) {
          const own = files.filter((file) => isIn(file, each));
          if (own.length > 0 && !own.some((file) => fs.readFileSync(file, "utf8").search(each.find) >= 0))
            compilation.errors.push(new WebpackError(`A patch of ${each.library} matches nothing. ${each.why}`));
        }
      });
    });
  },
});
