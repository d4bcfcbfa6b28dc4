// A shaft's table of loads and its figures, each with the sentence that points to it.
import { t, type Language, type Text } from "../../language";
import { freeBodyDrawing } from "../drawings/free-body";
import { shaftPartDrawing } from "../drawings/shaft-part";
import { loadHeadings } from "../lists";
import { listed, type Block } from "../writing/document";
import { FIGURE_WIDTH, type ChapterContext } from "./context";
import { sentences, type Part } from "./parts";
import { amount, inSentence } from "./words";

const shaftOf = ({ section }: Part, { worksheet }: ChapterContext) =>
  worksheet.shafts.find(({ prefix }) => prefix === section.prefix);

/** "the shaft", or which of several. */
function named({ place }: Part, language: Language): string {
  const name = inSentence((place ?? t("Shaft", "Poros"))[language]);
  return language === "en" && !/\d$/.test(name) ? `the ${name}` : name;
}

const SUPPORTS = t(
  "The supports a and b are at {support_a} and {support_b}.",
  "Tumpuan a dan b terletak pada {support_a} dan {support_b}.",
);

export function loadBlocks(part: Part, context: ChapterContext): Block[] {
  const { worksheet, language, next } = context;
  const [loads, shaft] = [part.section.steps.find((step) => step.role === "loads"), shaftOf(part, context)];
  if (!loads || !shaft) return [];
  const [say, name] = [(words: Text) => words[language], named(part, language)];
  const acting = loads.rows.filter(({ values: [, vertical, horizontal] }) => vertical || horizontal);
  // Position and both forces; then the end, where a load is spread.
  const columns = acting.some(({ values }) => values[3] !== null) ? 4 : 3;
  const rows = acting.map(({ label, values }, i) => [
    label[language] || `${say(t("Load", "Beban"))} ${i + 1}`,
    ...values.slice(0, columns).map((value) => amount(value, "", language)),
  ]);
  const weightless =
    part.rows.get("shaft_weight")?.value === 0
      ? [say(t("The shaft's own weight is neglected.", "Berat poros sendiri diabaikan."))]
      : [];
  const supports = [...sentences(SUPPORTS, part, worksheet, language), ...weightless].join(" ");
  if (rows.length === 0)
    return [
      {
        type: "text",
        parts: [
          `${supports} ${say(t("No load across the shaft is counted.", "Tidak ada beban melintang yang diperhitungkan."))}`,
        ],
      },
    ];
  const [table, figure] = [next("table"), next("figure")];
  const header = loadHeadings(loads, language)
    .slice(0, columns + 1)
    .map((heading) => heading.replace(" ↓", ""));
  return [
    {
      type: "text",
      parts: [
        `${supports} ${say(t("The loads are listed in ", "Bebannya tercantum pada "))}`,
        table,
        say(t(" and drawn in ", " dan digambarkan pada ")),
        figure,
        say(
          t(
            ". A vertical force is positive downward, and a spread load is given as its total.",
            ". Gaya vertikal bernilai positif ke bawah, dan beban merata dinyatakan dengan jumlahnya.",
          ),
        ),
      ],
    },
    ...listed({ header, rows }, { number: table, text: say(t(`Loads on ${name}`, `Beban pada ${name}`)) }),
    {
      type: "figure",
      caption: { number: figure, text: say(t(`Free body of ${name}`, `Diagram benda bebas ${name}`)) },
      drawing: freeBodyDrawing(shaft, { language, width: FIGURE_WIDTH }, "loads"),
    },
  ];
}

export function diagramBlocks(part: Part, context: ChapterContext): Block[] {
  const { language, next } = context;
  const shaft = shaftOf(part, context);
  if (!shaft?.loads.some(({ vertical, horizontal, couple }) => vertical || horizontal || couple)) return [];
  const [number, name] = [next("figure"), named(part, language)];
  const largest = sentences(
    t("The largest moment is {max_moment}.", "Momen terbesarnya adalah {max_moment}."),
    part,
    context.worksheet,
    language,
  );
  return [
    {
      type: "text",
      parts: [
        number,
        t(
          " shows the shear force and the bending moment along the shaft. ",
          " memperlihatkan gaya geser dan momen lentur sepanjang poros. ",
        )[language],
        ...largest,
      ],
    },
    {
      type: "figure",
      caption: {
        number,
        text: t(`Shear force and bending moment in ${name}`, `Diagram gaya geser dan momen lentur ${name}`)[language],
      },
      drawing: freeBodyDrawing(shaft, { language, width: FIGURE_WIDTH }, "diagrams"),
    },
  ];
}

export function partBlocks(part: Part, context: ChapterContext): Block[] {
  const { worksheet, language, next } = context;
  const shaft = part.section.steps.some(({ role }) => role === "loads") && shaftOf(part, context);
  const drawing = shaft && shaftPartDrawing(worksheet, shaft, { language, width: FIGURE_WIDTH });
  if (!drawing) return [];
  const [number, name] = [next("figure"), named(part, language)];
  return [
    {
      type: "text",
      parts: [
        t(
          `The sizes of ${name}, with what it carries, are in `,
          `Ukuran ${name} beserta komponen yang dipikulnya terdapat pada `,
        )[language],
        number,
        ".",
      ],
    },
    { type: "figure", caption: { number, text: t(`Sizes of ${name}`, `Ukuran ${name}`)[language] }, drawing },
  ];
}
