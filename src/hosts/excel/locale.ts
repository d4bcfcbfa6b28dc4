import { DEFAULT_LOCALE, languageOf, type Locale } from "../../language";

async function askDecimal(context: Excel.RequestContext): Promise<Locale["decimal"]> {
  const application = context.application.load(["useSystemSeparators", "decimalSeparator"]);
  const system = application.cultureInfo.numberFormat.load("numberDecimalSeparator");
  await context.sync();
  const separator = application.useSystemSeparators ? system.numberDecimalSeparator : application.decimalSeparator;
  return separator === "," ? "," : ".";
}

let answer: Promise<Locale> | undefined;

async function ask(): Promise<Locale> {
  let language = DEFAULT_LOCALE.language;
  try {
    await Office.onReady();
    language = languageOf(Office.context.displayLanguage);
    return { language, decimal: await Excel.run({ delayForCellEdit: true }, askDecimal) };
  } catch {
    // Formulas must still calculate in an Excel that will not say.
    return { ...DEFAULT_LOCALE, language };
  }
}

/** Excel's language and decimal separator. It is asked once, so that formulas and the pane always agree. */
export const excelLocale = (): Promise<Locale> => (answer ??= ask());
