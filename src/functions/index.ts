import { DEFAULT_LOCALE, t, withDecimalMark, type Locale, type Text } from "../language";
import { notFound, refuse } from "../refusal";
import { nearMatches } from "../tables/names";
import { KINDS } from "../units/kinds";
import { firstCell, hasManyCells, readCell, type Argument } from "./arguments/argument";
import { named } from "./arguments/words";
import { TOPICS } from "./catalogue";
import { argumentsOf, UNIT, type Declaration } from "./declaration";
import { run, toCellError } from "./run";
import type { Parameter, Result, SheetFunction } from "./sheet-function";
import { workingText, workOut } from "./working";

export { TOPICS };
export const DECLARATIONS: readonly Declaration[] = TOPICS.flatMap((topic) => topic.functions);
const BY_NAME = new Map(DECLARATIONS.map((declaration) => [declaration.name, declaration]));

/** Also under the name that Excel gives a function in a saved file. */
export const findDeclaration = (name: string): Declaration | undefined =>
  BY_NAME.get(name.toUpperCase().replace(/^_XLDUDF_/, ""));

export const originOf = (declaration: Declaration): Text =>
  declaration.origin ?? TOPICS.find(({ functions }) => functions.includes(declaration))?.origin ?? t("", "");

/** The help with the default unit and value. */
export function argumentHelp(argument: Argument, { result }: Declaration): Text {
  const { help, kind, fallback } = argument;
  const resultUnit = typeof result === "string" && result !== "text" ? KINDS[result].unit : undefined;
  const preset = argument === UNIT ? resultUnit : fallback?.shown;
  const unit = kind && KINDS[kind].unit ? ` [${KINDS[kind].unit}]` : "";
  return t(
    help.en + unit + (preset ? `. Default ${preset}` : ""),
    help.id + unit + (preset ? `. Bawaan ${withDecimalMark(preset, "id")}` : ""),
  );
}

function toSheetFunction(declaration: Declaration): SheetFunction {
  const { name, help, result } = declaration;
  const unit = typeof result === "string" && result !== "text" && KINDS[result].unit ? ` [${KINDS[result].unit}]` : "";
  return {
    name,
    help: t(help.en + unit, help.id + unit),
    parameters: argumentsOf(declaration).map((argument): Parameter => ({
      name: argument.name,
      help: argumentHelp(argument, declaration),
      optional: argument.fallback !== undefined,
      repeating: false,
      choices: argument.choices,
    })),
    call: (args, locale) => run(declaration, args, locale),
  };
}

const FUNCTION_NAME = named(
  "name",
  t('The function, as text: "VBELT_LENGTH"', 'Nama fungsi, sebagai teks: "VBELT_LENGTH"'),
  (text) =>
    findDeclaration(text.replace(/^=|\(\)?$/g, "").replace(/[\s-]+/g, "_")) ??
    notFound("it is not a function with working to show", "bukan fungsi yang punya langkah hitungan", () =>
      nearMatches(text, BY_NAME.keys()),
    ),
);

const SHOW_WORKING: SheetFunction = {
  name: "SHOW_WORKING",
  help: t(
    "A function's equation, the numbers put in and the result, as one line of text",
    "Persamaan suatu fungsi, angka yang dimasukkan dan hasilnya, dalam satu baris teks",
  ),
  parameters: [
    { name: "name", help: FUNCTION_NAME.help, optional: false, repeating: false },
    {
      name: "arguments",
      help: t("That function's arguments, in order", "Argumen fungsi itu, berurutan"),
      optional: true,
      repeating: true,
    },
  ],
  call([name, ...inputs], locale) {
    try {
      if (hasManyCells(name)) refuse("name is a range; give one function", "name berupa rentang; isi satu fungsi");
      const declaration = readCell(FUNCTION_NAME, firstCell(name), locale);
      const most = argumentsOf(declaration).length;
      if (inputs.length > most)
        refuse(
          `${declaration.name} takes at most ${most} arguments, not ${inputs.length}`,
          `${declaration.name} menerima paling banyak ${most} argumen, bukan ${inputs.length}`,
        );
      return [[workingText(workOut(declaration, inputs, locale))]];
    } catch (error) {
      return toCellError(error, locale);
    }
  },
};

export const FUNCTIONS: readonly SheetFunction[] = [...DECLARATIONS.map(toSheetFunction), SHOW_WORKING];

/** Calls a function as a cell would. */
export function callFunction(name: string, args: readonly unknown[], locale: Locale = DEFAULT_LOCALE): Result {
  const found = FUNCTIONS.find((candidate) => candidate.name === name);
  if (!found) throw new RangeError(`There is no function ${name}`);
  return found.call(args, locale);
}
