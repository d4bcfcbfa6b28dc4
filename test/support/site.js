const { execFile, spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { lib } = require("../../scripts/build/folders");

const main = path.join(lib, "cli/main.js");

/** Runs the built command line to its end. */
const runCli = (args, options = {}) =>
  new Promise((resolve) => {
    execFile(process.execPath, [main, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });

/** Serves the built site with the product's own server, on a free port. */
async function serveSite() {
  const server = spawn(process.execPath, [main, "serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const [printed] = await once(server.stdout, "data");
  return { address: /http:\S+/.exec(printed)[0], stop: () => server.kill() };
}

module.exports = { runCli, serveSite };
