// An ESLint rule: imports in src/ run one way, down this list. Folders on one line do not import each other.
const { isBuiltin } = require("node:module");
const path = require("node:path");

const LAYERS = [
  ["cli"],
  ["hosts/excel", "hosts/workbench", "hosts/phone"],
  ["taskpane", "hosts/download", "hosts/browser-locale"],
  ["index"],
  ["documents"],
  ["workshop"],
  ["body"],
  ["sizing"],
  ["worksheets"],
  ["spreadsheet"],
  ["functions"],
  ["expressions"],
  ["mechanics"],
  ["tables"],
  ["units"],
  ["refusal"],
  ["language"],
];

/** Packages that tie code to one platform, and the folders that may use them. */
const CONFINED = [
  { isOne: isBuiltin, to: ["cli"] },
  { isOne: (name) => name.startsWith("@univerjs/"), to: ["hosts/workbench"] },
  { isOne: (name) => /^(react|@fluentui\/)/.test(name), to: ["taskpane"] },
];

const source = path.resolve(__dirname, "../../src");

function partOf(file) {
  const name = path.relative(source, file).replaceAll(path.sep, "/");
  return LAYERS.flat().find((part) => name === part || name.startsWith(`${part}/`) || name.startsWith(`${part}.`));
}

const depth = (part) => LAYERS.findIndex((layer) => layer.includes(part));

function objection(file, imported) {
  const from = partOf(file);
  if (!from) return "This file is in no layer. Add its folder to scripts/lint/layers.js.";
  if (!imported.startsWith(".")) {
    const confined = CONFINED.find(({ isOne, to }) => isOne(imported) && !to.includes(from));
    return confined && `Only ${confined.to.join(" and ")} may import ${imported}.`;
  }
  const to = partOf(path.resolve(path.dirname(file), imported));
  return to && to !== from && depth(to) <= depth(from) && `${from} may not import ${to}, which is not below it.`;
}

module.exports = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"({ source: node }) {
      const message = typeof node?.value === "string" && objection(context.filename, node.value);
      if (message) context.report({ node, message });
    },
  }),
};
