// The parts list and the cut list on A4 pages.
import type { Language } from "../../language";
import { cellText, type PartsLists } from "../../workshop/parts-list";
import { rowHeight, SHEET_SIZES, table, words, type Mark, type Sheet } from "../workshop/paper";

const [MARGIN, TOP] = [15, SHEET_SIZES.A4[1] - 15];
const WIDTHS = [88, 107, 20, 22, 30];

export function partsPages({ title, warning, tables }: PartsLists, language: Language): Sheet[] {
  return tables.flatMap(({ title: name, headings, rows }) => {
    const [widths, header] = [WIDTHS.slice(0, headings.length), headings.map((heading) => heading[language])];
    const top = TOP - (warning ? 13 : 8);
    const pages: string[][][] = [];
    let room = 0;
    for (const cells of rows.map((row) => row.map((cell, i) => cellText(cell, i, language)))) {
      if (rowHeight(cells, widths) > room) {
        pages.push([header]);
        room = top - MARGIN - rowHeight(header, widths);
      }
      pages.at(-1)?.push(cells);
      room -= rowHeight(cells, widths);
    }
    return pages.map((lines, i): Sheet => {
      const marks: Mark[] = [
        words(`${name[language]} ${i + 1}/${pages.length}: ${title.slice(0, 70)}`, [MARGIN, TOP - 4], 3.5),
        ...(warning ? [words(warning, [MARGIN, TOP - 10])] : []),
        ...table([MARGIN, top], widths, lines).marks,
      ];
      return { size: "A4", scale: 1, marks };
    });
  });
}
