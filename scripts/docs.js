// Writes the generated pages under docs/. With --check, it lists those that are stale instead, and fails.
const fs = require("node:fs");
const path = require("node:path");
const pages = require("./reference/pages");

for (const [name, text] of Object.entries(pages())) {
  const file = path.join(__dirname, "../docs", name);
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`docs/${name} is stale. Run \`npm run docs\`.`);
    process.exitCode = 1;
  } else {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}
