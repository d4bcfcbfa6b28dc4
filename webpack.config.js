const path = require("node:path");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { root, dist, lib } = require("./scripts/build/folders");
const { cacheFolder, wasBuilt } = require("./scripts/build/freshness");
const { onePage } = require("./scripts/build/one-page");
const { checkPatches, isPatched } = require("./scripts/build/patches");
const { addinFiles, licenceNotices } = require("./scripts/build/plugins");

const page = (template, filename, chunks, options) =>
  new HtmlPlugin({ template, filename, chunks, chunksSortMode: "manual", hash: true, ...options });

const EXTENSIONS = [".ts", ".tsx", ".js"];

const RULES = [
  {
    test: /\.tsx?$/,
    loader: "swc-loader",
    options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
  },
  { test: isPatched, loader: require.resolve("./scripts/build/patches") },
  // Whoever imports one name from it does not load the rest.
  { test: /src.worksheets.index\.ts$/, sideEffects: false },
  // The kernel finds its own WebAssembly, in Node and in a browser, so it is copied and not bundled.
  {
    test: /replicad_single\.(js|wasm)$/,
    dependency: "url",
    type: "asset/resource",
    generator: { filename: ({ filename }) => `kernel/${path.basename(filename).replace(/js$/, "mjs")}` },
  },
  { resourceQuery: /raw/, type: "asset/source" },
  { test: /\.css$/, resourceQuery: { not: /raw/ }, use: [CssPlugin.loader, "css-loader"] },
];

// The default minifier breaks Univer without an error.
const minifier = (options) => new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false, ...options });

const forBrowser = {
  target: ["web", "es2022"],
  optimization: { minimizer: [minifier()] },
};
const forNode = { target: "node20.19", optimization: { minimize: false } };

const functions = () => ({
  ...forBrowser,
  entry: { functions: { import: "./src/hosts/excel/functions.ts", baseUri: "about:blank" } },
  output: {
    path: dist,
    chunkFilename: "taskpane/[name].[contenthash:8].js",
    assetModuleFilename: "taskpane/[name].[contenthash:8][ext]",
    // With these two and `baseUri`, functions.js starts without `document` or `self`, and every address is relative to the page.
    publicPath: "",
    globalObject: "globalThis",
  },
  plugins: [addinFiles()],
});

function addin() {
  const base = functions();
  return {
    ...base,
    entry: {
      ...base.entry,
      taskpane: { import: "./src/hosts/excel/taskpane.ts", dependOn: "functions" },
      save: "./src/hosts/excel/save.ts",
    },
    output: { ...base.output, clean: { keep: /^(workbench|index\.html|machine-elements\.html)/ } },
    plugins: [
      ...base.plugins,
      page("src/hosts/excel/taskpane.html", "taskpane.html", ["functions", "taskpane"], { inject: false }),
      page("src/hosts/excel/save.html", "save.html", ["save"]),
      new CssPlugin({ chunkFilename: "taskpane/[name].[contenthash:8].css" }),
      licenceNotices(),
    ],
  };
}

const workbench = () => ({
  ...forBrowser,
  entry: { workbench: "./src/hosts/workbench/page/main.ts" },
  output: {
    path: dist,
    filename: "workbench/[name].[contenthash:8].js",
    assetModuleFilename: "workbench/[name].[contenthash:8][ext]",
    clean: { keep: (file) => !file.startsWith("workbench") },
  },
  optimization: {
    ...forBrowser.optimization,
    // Apart from our code, Univer stays in the minifier's cache and the browser's. Joining modules would undo that.
    splitChunks: { cacheGroups: { univer: { test: /@univerjs/, name: "univer", chunks: "initial" } } },
    concatenateModules: false,
  },
  plugins: [
    page("src/hosts/workbench/page/index.html", "index.html", ["workbench"]),
    new CssPlugin({ filename: "workbench/[name].[contenthash:8].css" }),
    licenceNotices("workbench/"),
  ],
});

const phone = () => ({
  ...forBrowser,
  entry: { phone: "./src/hosts/phone/main.ts" },
  output: { path: dist, publicPath: "" },
  // The CAD kernel is too large for one file, and the page does not offer it.
  resolve: { extensions: EXTENSIONS, alias: { [path.join(root, "src/documents/workshop/step.ts")]: false } },
  module: {
    // Every writer is in the file, but still starts only when it is first used.
    parser: { javascript: { dynamicImportMode: "eager" } },
    rules: [...RULES, { test: /\.wasm$/, type: "asset/inline" }],
  },
  plugins: [new CssPlugin(), licenceNotices(), onePage("src/hosts/phone/page.html", "machine-elements.html")],
});

const cli = () => ({
  ...forNode,
  entry: { main: "./src/cli/main.ts" },
  output: { path: path.join(lib, "cli"), clean: true },
  // Reading the code is much of a short command's time. The libraries' chunks would take long to minify, for little.
  optimization: {
    minimizer: [minifier({ exclude: /^(eval|vendor)/ })],
    splitChunks: {
      cacheGroups: { defaultVendors: { test: /node_modules/, idHint: "vendor", filename: "vendor-[id].js" } },
    },
  },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }), licenceNotices()],
});

const calculationModule = () => ({
  ...forNode,
  entry: { index: "./src/index.ts" },
  // "static" lets an ES module import the exports by name.
  output: { path: lib, library: { type: "commonjs-static" } },
  plugins: [licenceNotices()],
});

const PARTS = { functions, addin, workbench, phone, cli, module: calculationModule };

const withPatchCheck = (config) => ({ ...config, plugins: [...config.plugins, checkPatches()] });

const configure = (part) => ({
  name: part,
  mode: "production",
  context: root,
  resolve: { extensions: EXTENSIONS },
  module: { rules: RULES },
  // The cache is 300 MB and takes time to write, so it is only for those who build more than once.
  cache: wasBuilt(part) && {
    type: "filesystem",
    cacheDirectory: cacheFolder,
    buildDependencies: { config: [__filename] },
  },
  performance: false,
  ...withPatchCheck(PARTS[part]()),
});

module.exports = ({ part } = {}) =>
  part ? configure(part) : ["addin", "workbench", "phone", "cli", "module"].map(configure);
