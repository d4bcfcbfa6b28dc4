// Finds where each thing that a user may type on one sheet belongs on another.
import { FIELDS, labelName, settableRows, type DesignValues } from "../worksheets/design/design";
import { partsOf } from "../worksheets/design/parts";
import type { Template } from "../worksheets/machines/template";
import type { Loads } from "../worksheets/model/rows";

type Line = Loads["lines"][number];
type Pair = readonly [string, string];

const namesIn = ({ name, cells }: Line) => [labelName(name), ...cells.map((cell) => cell.name)];
const isOwnLine = ({ label }: Line) => label.en === "";

const tablesOf = ({ sections }: Template) =>
  sections.flatMap(({ owner, rows }) =>
    rows.flatMap((row) => (row.role === "loads" ? { owner, lines: row.lines } : [])),
  );

/** Each name with what it belongs to, in words that do not depend on the train. The user's own loads are not among them. */
function homesOf(template: Template): Pair[] {
  const settable = settableRows(template);
  const ofRows = template.sections.flatMap(({ owner = "", prefix = "", rows }) =>
    rows.flatMap((row): Pair[] => {
      if (row.role === "loads")
        return row.lines.flatMap((line) =>
          isOwnLine(line) ? [] : namesIn(line).map((name, i): Pair => [name, `${owner} ${line.label.en} ${i}`]),
        );
      const home = row.role === "input" ? row.home : undefined;
      return settable.has(row.name) ? [[row.name, home ?? `${owner} ${row.name.slice(prefix.length)}`]] : [];
    }),
  );
  return [
    ...ofRows,
    ...Object.keys(FIELDS).map((name): Pair => [name, name]),
    ...partsOf(template).map(({ id, price }): Pair => [price, `price ${id}`]),
  ];
}

/** A load of the user's own keeps its line where that is free on the other sheet, or else takes the first free one. */
function ownLoads(from: Template, to: Template, values: DesignValues): Pair[] {
  return tablesOf(from).flatMap(({ owner, lines }) => {
    const target = tablesOf(to).find((table) => table.owner === owner)?.lines ?? [];
    const used = lines.filter(
      (line) => isOwnLine(line) && namesIn(line).some((name) => (values[name] ?? null) !== null),
    );
    const kept = used
      .map((line) => target[lines.indexOf(line)])
      .map((twin) => (twin && isOwnLine(twin) ? twin : undefined));
    const free = target.filter((line) => isOwnLine(line) && !kept.includes(line));
    return used.flatMap((line, n) => {
      const twin = kept[n] ?? free.shift();
      return twin ? namesIn(line).map((name, i): Pair => [name, namesIn(twin)[i] ?? name]) : [];
    });
  });
}

/** For each name of the first sheet that has a place on the second, its name there. */
export function placesOn(to: Template, from: Template, values: DesignValues): Map<string, string> {
  const named = new Map(homesOf(to).map(([name, home]) => [home, name]));
  const shared = homesOf(from).flatMap(([name, home]): Pair[] => {
    const twin = named.get(home);
    return twin ? [[name, twin]] : [];
  });
  return new Map([...shared, ...ownLoads(from, to, values)]);
}
