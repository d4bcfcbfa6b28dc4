// A webpack loader for Univer's code, whose version is pinned.
module.exports = (code) =>
  code
    // Its hyphenation dictionaries are 5 MB, and a cell needs none. It copes with a language that has none.
    .replace(/\bimport\("\.\/[a-z\d-]+-[\w-]{8}\.js"\)/g, "undefined")
    .replace("const loader = PATTERN_LOADERS[lang];", "const loader = undefined;")
    // It names its own development server, and a published site should name no local address.
    .replace(/(?<="(http:\/\/)?)localhost\b/g, "invalid");
