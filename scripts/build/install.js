const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./folders");

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(root, ...parts), "utf8"));

function installedVersion(name) {
  try {
    return readJson("node_modules", name, "package.json").version;
  } catch {
    return undefined;
  }
}

/** Installs the locked packages unless they are there already. */
function installPackages() {
  const { packages } = readJson("package-lock.json");
  const wanted = Object.keys(packages[""].devDependencies);
  if (wanted.every((name) => installedVersion(name) === packages[`node_modules/${name}`].version)) return;
  console.log("Installing packages…");
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { cwd: root, stdio: "inherit" });
}

module.exports = { installPackages };
