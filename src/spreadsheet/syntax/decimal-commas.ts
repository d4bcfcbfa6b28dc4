// Where commas separate a formula's arguments, "2,1" is two of them. Its writer may have meant the number 2.1.
import { findDeclaration } from "../../functions";
import { argumentsOf } from "../../functions/declaration";
import { t, type Locale, type Text } from "../../language";
import { toFormula, toPieces, type Group, type Pieces } from "./pieces";

/** The numbers that these take are positions, which are whole. */
const TAKES_POSITIONS = /^([HV]LOOKUP|INDEX|MATCH|OFFSET)$/i;

/** Whether one of the add-in's functions would still have all that it needs with one argument fewer. */
function hasSpareArgument({ name, args }: Group): boolean {
  const declaration = findDeclaration(name);
  return !!declaration && args.length > argumentsOf(declaration).filter(({ fallback }) => !fallback).length;
}

function doubtsIn(group: Group, { decimal }: Locale): string[] {
  const isSpaced = group.args.slice(1).some(([first]) => first?.kind === "space");
  const mayBeDecimal = isSpaced ? !TAKES_POSITIONS.test(group.name) : decimal === "," && hasSpareArgument(group);
  if (!mayBeDecimal) return [];
  return group.args.slice(1).flatMap((argument, at) => {
    const digits = toFormula(group.args[at]?.slice(-1) ?? []) + "," + toFormula(argument.slice(0, 1));
    return /^\d+,\d+$/.test(digits) ? digits : [];
  });
}

/** Each pair of arguments that could as well be one number, such as "2,1" in `=F(230, 46, 2,1)`. */
export function doubtfulCommas(formula: string, locale: Locale): string[] {
  const within = (pieces: Pieces): string[] =>
    pieces.flatMap((piece) =>
      piece.kind === "group" ? [...doubtsIn(piece, locale), ...piece.args.flatMap(within)] : [],
    );
  return within(toPieces(formula));
}

export function bothReadings(digits: string, separator = ","): Text {
  const [asNumber, asList] = [digits.replace(",", "."), digits.replaceAll(",", `${separator} `)];
  return t(
    `"${digits}" could be one number or several arguments; write "${asNumber}" or "${asList}"`,
    `"${digits}" bisa berarti satu bilangan atau beberapa argumen; tulis "${asNumber}" atau "${asList}"`,
  );
}
