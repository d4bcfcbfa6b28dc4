// What each of Excel's functions does with a range in a formula that has no array flag.
import { isFunctionName } from "../defined-names";

/**
 * - "value" takes one cell of a range, unless an outer function asks for an array, as in SUMPRODUCT(ABS(A1:A9)).
 * - "single" takes one cell even then.
 * - "range" takes a range whole, but a calculation such as A1:A9*2 still takes one cell of it.
 * - "array" calculates with every cell.
 * - "result" is handed on, as the branches of IF are.
 */
export type Parameter = "value" | "single" | "range" | "array" | "result";

const LETTERS: Readonly<Record<string, Parameter>> = { v: "value", s: "single", r: "range", a: "array", x: "result" };

/** These came with dynamic arrays, and a formula that calls one is stored as an array. */
const DYNAMIC = `ANCHORARRAY ARRAYTOTEXT BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER GROUPBY HSTACK LAMBDA LET
  MAKEARRAY MAP PIVOTBY RANDARRAY REDUCE SCAN SEQUENCE SINGLE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRIMRANGE UNIQUE
  VSTACK WRAPCOLS WRAPROWS`;

/** One letter for each parameter. The letters after "+" repeat. Any other function takes values. */
const SIGNATURES = {
  "+r": `AND AREAS AVEDEV AVERAGE AVERAGEA COLUMN CONCAT COUNT COUNTA COUNTBLANK DAVERAGE DCOUNT DCOUNTA DEVSQ DGET DMAX
    DMIN DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP FORMULATEXT GCD GEOMEAN HARMEAN IMPRODUCT IMSUM ISFORMULA ISREF KURT LCM
    MAX MAXA MEDIAN MIN MINA MULTINOMIAL N OR PRODUCT ROW SHEET SHEETS SKEW SKEW.P STDEV STDEV.P STDEV.S STDEVA STDEVP
    STDEVPA SUM SUMSQ T VAR VAR.P VAR.S VARA VARP VARPA XOR`,
  "+a": `${DYNAMIC} CHISQ.TEST CHITEST COLUMNS CORREL COVAR COVARIANCE.P COVARIANCE.S F.TEST FREQUENCY FTEST GROWTH
    INTERCEPT LINEST LOGEST MDETERM MINVERSE MMULT MODE MODE.MULT MODE.SNGL PEARSON PROB ROWS RSQ SLOPE STEYX SUMPRODUCT
    SUMX2MY2 SUMX2PY2 SUMXMY2 T.TEST TREND TTEST XIRR`,
  "r+v": `LARGE MIRR OFFSET PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC PERCENTRANK.INC QUARTILE
    QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN Z.TEST ZTEST`,
  "a+v": "IRR",
  "a+s": "INDEX",
  "v+r": "CELL NPV SUBTOTAL",
  "v+a": "FORECAST FORECAST.LINEAR FVSCHEDULE LOOKUP XLOOKUP XMATCH XNPV",
  "vr+v": "MATCH RANK RANK.AVG RANK.EQ",
  "sr+v": "HLOOKUP VLOOKUP",
  "vv+r": "NETWORKDAYS TEXTJOIN WORKDAY",
  "vv+a": "AGGREGATE",
  "vvv+a": "NETWORKDAYS.INTL SERIESSUM WORKDAY.INTL",
  "+rv": "AVERAGEIF COUNTIF COUNTIFS SUMIF",
  "r+rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
  "s+x": "CHOOSE IF",
  "+s": "IFERROR IFNA",
};

const words = (list: string) => list.split(/\s+/);
const SIGNATURE_OF = new Map(
  Object.entries(SIGNATURES).flatMap(([signature, names]) => words(names).map((name) => [name, signature] as const)),
);
const DYNAMIC_NAMES = new Set(words(DYNAMIC));

export const isDynamicFunction = (name: string): boolean => DYNAMIC_NAMES.has(name.toUpperCase());

export function parameterOf(name: string, index: number): Parameter {
  const signature = SIGNATURE_OF.get(name.toUpperCase()) ?? (isFunctionName(name) ? "+a" : "+v");
  const [leading = "", repeating = ""] = signature.split("+");
  return LETTERS[leading[index] ?? repeating[(index - leading.length) % repeating.length] ?? ""] ?? "value";
}
