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
    why: "Each word of each formula is compared with every name that has changed, and a new machine has a thousand.",
    library: "@univerjs/engine-formula",
    find: /const names = Object\.keys\(definedNameMap\[executeUnitId\]\);\s*for [^\n]*=== token\) return true;/,
    put: "return Object.prototype.hasOwnProperty.call(definedNameMap[executeUnitId], token);",
  },
  {
    why: "So is each formula's list of names, which is far the shorter of the two.",
    library: "@univerjs/engine-formula",
    find: /const names = Object\.keys\(definedNameMap\[executeUnitId\]\);\s*for [^}]*node\.hasDefinedName\(name\)[^}]*\}/,
    put: "return !!node.getDefinedNames()?.some((name) => Object.prototype.hasOwnProperty.call(definedNameMap[executeUnitId], name));",
  },
  {
    why: "A formula that has a changed name is parsed again at each step of one calculation, where once is enough.",
    library: "@univerjs/engine-formula",
    find: /(let astNode = cache\.getAst\(cacheKey\);)([^]*?)(cache\.setAst\(cacheKey, unitId, astNode\);)/,
    put: `$1
      const changedNames = currentConfigService.getDirtyDefinedNameMap()[unitId];
      if (changedNames && astNode?.parsedAfter === changedNames) return astNode;
      $2 astNode.parsedAfter = changedNames; $3`,
  },
  {
    why: "Each new drop-down is cut out of every earlier one, which is slow, even where the two do not meet.",
    library: "@univerjs/sheets-data-validation",
    find: /(const ruleRanges = this\._withInputRangeType\(ranges, _ranges\);\s*this\._map\.forEach\(\(value, key\) => \{)/,
    put: `$1
      const meet = (a, b) =>
        !(a.endRow < b.startRow || b.endRow < a.startRow || a.endColumn < b.startColumn || b.endColumn < a.startColumn);
      if (!value.some((old) => ranges.some((added) => meet(old, added)))) return;`,
  },
  {
    why: "Every row with a drop-down is measured anew, though a plain arrow cannot change its height.",
    library: "@univerjs/sheets-data-validation-ui",
    find: /(function recalculateAutoHeight\([^]*?for \(const \{ unitId, subUnitId, rule \} of infos\) \{)/,
    put: "$1 if (rule.renderMode === 1) continue;",
  },
  {
    why: "The dark theme inverts colours, and this middle blue of a link stays too dark to read.",
    library: "@univerjs/engine-render",
    find: /(?<=const CUSTOM_RANGE_COLOR_TOKEN = )"blue\.600"/,
    put: '"blue.800"',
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
