// node scripts/excel.js start|stop: puts the add-in into desktop Excel over HTTPS, or takes it out again.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { root, dist, lib } = require("./build/folders");
const { installPackages } = require("./build/install");

function hasExcel() {
  if (process.platform === "darwin") return fs.existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [path.join(root, script), ...args], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (!hasExcel()) {
  console.error("Desktop Excel is not on this computer. Run `npm start` for the workbench, or use Excel on the web.");
  process.exit(1);
}

const debugging = "node_modules/office-addin-debugging/cli.js";
const manifest = path.join(dist, "manifest.xml");
installPackages();
if (process.argv[2] === "stop") {
  run(debugging, "stop", manifest);
} else {
  run("scripts/build.js", "addin", "workbench", "cli");
  run("node_modules/office-addin-dev-certs/cli.js", "install");
  const server = `node "${path.join(lib, "cli/main.js")}" serve --https`;
  const { port } = new URL(/https:\/\/localhost:\d+/.exec(fs.readFileSync(manifest, "utf8"))[0]);
  const options = ["--app", "excel", "--no-debug", "--dev-server", server, "--dev-server-port", port];
  run(debugging, "start", manifest, "desktop", ...options);
}
