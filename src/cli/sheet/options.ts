import { existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { MOST_CHARACTERS } from "../../functions/arguments/argument";
import { LANGUAGES } from "../../language";
import { UNIT_SYSTEMS } from "../../worksheets/model/unit-systems";
import { UsageError } from "../usage-error";

const OPTIONS = {
  set: { type: "string", multiple: true },
  mine: { type: "string", multiple: true },
  from: { type: "string" },
  sheet: { type: "string" },
  stock: { type: "string" },
  trial: { type: "string" },
  size: { type: "boolean" },
  units: { type: "string" },
  lang: { type: "string" },
  json: { type: "boolean" },
  out: { type: "string" },
  values: { type: "boolean" },
  portable: { type: "boolean" },
  freeze: { type: "boolean" },
  style: { type: "string" },
  chapter: { type: "string" },
  projection: { type: "string" },
  force: { type: "boolean" },
} as const;

const ENDINGS = [".xlsx", ".html", ".docx", ".pdf", ".dxf", ".step"] as const;
const STYLES = ["report", "chapter", "marks", "parts", "cost"] as const;
const endingsFor = (style: string): readonly string[] =>
  style === "parts" ? [".xlsx", ".pdf"] : style === "cost" ? [".xlsx", ".docx", ".html"] : [".docx", ".html"];

function oneOf<Word extends string>(what: string, words: readonly Word[], given?: string): Word | undefined {
  const word = words.find((each) => each === given?.toLowerCase());
  if (word !== undefined || given === undefined) return word;
  throw new UsageError(`${what} is ${words.slice(0, -1).join(", ")} or ${words.at(-1)}, not "${given}".`);
}

function pairsOf(flag: string, pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (!name) throw new UsageError(`${flag} takes name=value, not "${pair}".`);
      if (value.length > MOST_CHARACTERS)
        throw new Error(`${name} is longer than ${MOST_CHARACTERS} characters, the limit.`);
      return [name.trim().toLowerCase(), value];
    }),
  );
}

export type SheetRequest = ReturnType<typeof readRequest>;

export function readRequest(args: string[]) {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { out, chapter } = flags;
  const [language, units] = [oneOf("--lang", LANGUAGES, flags.lang), oneOf("--units", UNIT_SYSTEMS, flags.units)];
  const [name, ...surplus] = positionals;
  const ending = oneOf("The ending of --out", ENDINGS, out === undefined ? undefined : path.extname(out));
  const style = oneOf("--style", STYLES, flags.style);
  const listing = name === undefined && flags.from === undefined;
  const misuses = [
    [surplus.length > 0, `sheet takes one name. Put a value with spaces in quotes: --set "d_motor=4 in".`],
    [listing && (flags.set ?? out), "Name a sheet to use --set or --out."],
    [listing && (flags.size ?? flags.json ?? flags.mine), "Name a sheet to use --size, --json or --mine."],
    [listing && (flags.stock ?? flags.trial), "Name a sheet to use --stock or --trial."],
    [flags.values && ending !== ".xlsx", "--values goes with --out FILE.xlsx."],
    [
      flags.portable && (ending ? ending !== ".xlsx" : !flags.json),
      "--portable goes with --out FILE.xlsx, or with --json.",
    ],
    [flags.portable && flags.values, "Use --portable or --values, not both."],
    [flags.freeze && !flags.portable, "--freeze goes with --portable."],
    [flags.projection && ending !== ".pdf" && ending !== ".dxf", "--projection goes with --out FILE.pdf or FILE.dxf."],
    [flags.sheet && !flags.from, "--sheet goes with --from FILE.xlsx."],
    [
      style && !endingsFor(style).includes(ending ?? ""),
      `--style goes with --out FILE${endingsFor(style ?? "").join(" or FILE")}.`,
    ],
    [flags.values && style === "cost", "The cost of making is a live workbook: leave out --values."],
    [chapter !== undefined && style !== "chapter" && style !== "cost", "--chapter goes with --style chapter."],
    [
      chapter !== undefined && !/^[1-9]\d?$/.test(chapter),
      `--chapter is a whole number from 1 to 99, not "${chapter}".`,
    ],
  ] as const;
  const [, misuse] = misuses.find(([found]) => found) ?? [];
  if (misuse) throw new UsageError(misuse);
  if (out && !flags.force && existsSync(out)) throw new Error(`${out} exists. Add --force to write over it.`);
  if (out && !existsSync(path.dirname(out))) throw new Error(`There is no folder ${path.dirname(out)}.`);
  return {
    ...flags,
    name: name?.toLowerCase(),
    listing,
    language,
    units,
    ending,
    style: style ?? "report",
    projection: oneOf("--projection", ["first", "third"], flags.projection),
    chapter: chapter === undefined ? undefined : Number(chapter),
    set: pairsOf("--set", flags.set),
    mine: pairsOf("--mine", flags.mine),
  };
}

/** Otherwise a file from --from is made portable as it stands, with the user's own work. */
export const changesDesign = ({ name, size, units, language, set, mine, stock, trial }: SheetRequest): boolean =>
  [name, size, units, language, stock, trial, ...Object.keys({ ...set, ...mine })].some((given) => given !== undefined);
