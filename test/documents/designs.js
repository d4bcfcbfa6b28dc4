const { DOMParser } = require("@xmldom/xmldom");
const { strFromU8, unzipSync } = require("fflate");
const { chapterOf } = require("../../src/documents/chapter/outline");
const { marksOf } = require("../../src/documents/report/marks-outline");
const { reportOf } = require("../../src/documents/report/outline");
const { writeHtml } = require("../../src/documents/writing/html");
const { writeWord } = require("../../src/documents/writing/word");
const { designOf, sheetOf } = require("../../src/sizing");
const { Calculation, worksheetOf } = require("../../src/worksheets");

/** Every element and worked machine, and trains that between them have every stage and load. */
const SHEETS = [
  ..."motor vbelt chain shaft key bearing screw pump gear reducer flywheel frame".split(" "),
  ..."fuel-filter oil-spinner soil-crusher sand-washer cloth-shredder".split(" "),
  ..."belt-reducer-mixer chain-gear-blades coupling-pump belt-screw belt-reducer-chain-gear-force".split(" "),
];

/** Markup, a formula, LaTeX, and characters that XML cannot hold. */
const AWKWARD = '=1+1 <b>A & B</b> "\\frac{$';
const UNPRINTABLE = "\u0001\ud800";

/** `set` is as a user types it. */
function worked(name, set = {}, { units = "si", language = "en" } = {}) {
  const design = designOf(name, set);
  return worksheetOf(new Calculation(sheetOf(design), design.values), { units, language });
}

const textOf = (html) =>
  html
    .replace(/<style>[^]*<\/style>|<(?:a|\/a|span|\/span)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

/** Fails the test if the XML is not well formed. */
const parsed = (xml) =>
  new DOMParser({ onError: (_, message) => expect(message).toBeUndefined() }).parseFromString(xml, "text/xml");

function opened(docx) {
  const files = unzipSync(docx);
  const part = (name) => parsed(strFromU8(files[`word/${name}.xml`]));
  const document = part("document");
  return {
    files,
    part,
    text: document.documentElement.textContent,
    all: (tag) => [...document.getElementsByTagName(tag)],
  };
}

/** `chapterHtml`, `reportDocx` and the like. */
const WRITERS = Object.fromEntries(
  Object.entries({ chapter: chapterOf, report: reportOf, marks: marksOf }).flatMap(([name, outline]) => [
    [`${name}Html`, (...given) => writeHtml(outline(...given))],
    [`${name}Docx`, async (...given) => writeWord(outline(...given))],
  ]),
);

module.exports = { ...WRITERS, AWKWARD, opened, parsed, SHEETS, textOf, UNPRINTABLE, worked };
