// Redraws the PNG icons that Office asks for, after a change to assets/icon.svg.
const fs = require("node:fs");
const path = require("node:path");
const { launchBrowser } = require("../test/support/chromium");

const asset = (name) => path.join(__dirname, "../assets", name);

async function drawIcons() {
  const browser = await launchBrowser();
  for (const size of [16, 32, 64, 80]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(`<body style="margin: 0; display: grid">${fs.readFileSync(asset("icon.svg"), "utf8")}`);
    await page.screenshot({ path: asset(`icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

drawIcons();
