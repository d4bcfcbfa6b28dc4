// How slow a test file is, judged by what it loads.
const fs = require("node:fs");
const path = require("node:path");

const TESTS = path.resolve(__dirname, "..");

/** Other programs; then the built site and command, and the spreadsheet engine. */
const COSTS = [
  [/support\/(browser|libreoffice|chromium)\b/, 2],
  [/support\/site\b|build\/folders|workbench\/(headless|start-engine)|@univerjs|child_process/, 1],
];

/** 0 for a file that needs nothing but the sources. Helpers under test/ count toward the files that load them. */
function weightOf(file, seen = new Set()) {
  if (seen.has(file) || !file.startsWith(TESTS) || !file.endsWith(".js")) return 0;
  seen.add(file);
  const loaded = [...fs.readFileSync(file, "utf8").matchAll(/require\("([^"]+)"\)/g)].map(([, name]) => name);
  const weights = loaded.map((name) => {
    const isOwn = name.startsWith(".");
    const full = isOwn ? path.resolve(path.dirname(file), name) : name;
    const [, cost] = COSTS.find(([pattern]) => pattern.test(full.replaceAll(path.sep, "/"))) ?? [];
    return cost ?? (isOwn && full.startsWith(TESTS) ? weightOf(require.resolve(full), seen) : 0);
  });
  return Math.max(0, ...weights);
}

const quickTests = () =>
  fs
    .readdirSync(TESTS, { recursive: true })
    .map((name) => path.join(TESTS, name))
    .filter((file) => file.endsWith(".test.js") && weightOf(file) === 0);

module.exports = { weightOf, quickTests };
