// The works that the methods and tables name as their origins. Pages are the student's to add, from the copy at hand.
import { same, t, type Language, type Text } from "../../language";
import type { Inline } from "../writing/document";

export interface Work {
  readonly known: RegExp;
  readonly cited: Text;
  /** The authors and the year, where one edition is meant. */
  readonly by: Text;
  readonly title: string;
  readonly imprint: Text;
}

const joint = (words: string): Text =>
  t(words.replace("&", "and"), words.replace("&", "dan").replace("et al.", "dkk."));
const work = (known: RegExp, cited: string, by: string, title: string, imprint: Text): Work => ({
  known,
  cited: joint(cited),
  by: joint(by),
  title,
  imprint,
});

const SULARSO = work(
  /Sularso/,
  "Sularso & Suga, 2004",
  "Sularso & Suga, K. 2004.",
  "Dasar Perencanaan dan Pemilihan Elemen Mesin",
  same("Jakarta: Pradnya Paramita"),
);

const WORKS = [
  work(
    /Shigley/,
    "Budynas & Nisbett, 2015",
    "Budynas, R. G. & Nisbett, J. K. 2015.",
    "Shigley's Mechanical Engineering Design",
    t("10th ed. New York: McGraw-Hill", "Edisi ke-10. New York: McGraw-Hill"),
  ),
  work(
    /Colebrook/,
    "Colebrook, 1939",
    "Colebrook, C. F. 1939.",
    "Turbulent Flow in Pipes, with Particular Reference to the Transition Region between the Smooth and Rough Pipe Laws",
    same("Journal of the Institution of Civil Engineers"),
  ),
  work(
    /Crane/,
    "Crane Co.",
    "Crane Co.",
    "Flow of Fluids through Valves, Fittings and Pipe",
    same("Technical Paper No. 410"),
  ),
  work(
    /Deutschman/,
    "Deutschman et al., 1975",
    "Deutschman, A. D., Michels, W. J. & Wilson, C. E. 1975.",
    "Machine Design: Theory and Practice",
    same("New York: Macmillan"),
  ),
  work(/Dobrovolsky/, "Dobrovolsky et al.", "Dobrovolsky, V. et al.", "Machine Elements", t("Moscow", "Moskow")),
  work(
    /ISO 281/,
    "ISO 281, 2007",
    "ISO 281. 2007.",
    "Rolling Bearings: Dynamic Load Ratings and Rating Life",
    t("Geneva: ISO", "Jenewa: ISO"),
  ),
  work(
    /McCabe/,
    "McCabe et al.",
    "McCabe, W. L., Smith, J. C. & Harriott, P.",
    "Unit Operations of Chemical Engineering",
    same("New York: McGraw-Hill"),
  ),
  work(
    /Spivakovsky/,
    "Spivakovsky & Dyachkov",
    "Spivakovsky, A. & Dyachkov, V.",
    "Conveyors and Related Equipment",
    t("Moscow: Peace Publishers", "Moskow: Peace Publishers"),
  ),
  SULARSO,
];

/** In alphabetical order. An origin such as "Elementary mechanics" names none. */
export const worksIn = (origins: readonly string[]): Work[] =>
  WORKS.filter(({ known }) => origins.some((origin) => known.test(origin)));

export const citation = (works: readonly Work[], language: Language): string =>
  works.length > 0 ? ` (${works.map(({ cited }) => cited[language]).join("; ")})` : "";

export const reference = ({ by, title, imprint }: Work, language: Language): Inline[] => [
  `${by[language]} `,
  { italic: title },
  `. ${imprint[language]}.`,
];
