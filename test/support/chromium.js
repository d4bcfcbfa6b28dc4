const path = require("node:path");
const { chromium } = require("playwright-core");
const { findProgram } = require("./programs");

const onWindows = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"]
  .flatMap((variable) => process.env[variable] ?? [])
  .flatMap((folder) =>
    ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((file) =>
      path.join(folder, file),
    ),
  );
const onMac = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const onPath = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

const executablePath = findProgram([process.env.CHROME_PATH, ...onPath, ...onMac, ...onWindows]);

const launchBrowser = () => chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

module.exports = { executablePath, launchBrowser };
