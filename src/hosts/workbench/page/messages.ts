// The line under the bar, for what has just happened. Trouble with saving has a line of its own.
import { t, type Language, type Text } from "../../../language";
import { area, toA1 } from "../../../spreadsheet/address";
import { button, element, paragraph } from "./dom";
import { WORDS } from "./words";

export const clearMessage = (): void => element("message").replaceChildren();

export function showMessage(text: Text, language: Language): void {
  element("message").replaceChildren(paragraph(text[language]), button(WORDS.dismiss[language], clearMessage));
}

/** Unlike a message, it stays until the user dismisses it. */
export function showWarning(text: string, language: Language): void {
  const line = element("warning");
  line.replaceChildren(
    paragraph(text),
    button(WORDS.dismiss[language], () => line.replaceChildren()),
  );
}

export function reportDoubt({ doubt }: { readonly doubt?: Text }, row: number, column: number, language: Language) {
  const address = toA1(area(row, column));
  if (doubt)
    showMessage(
      t(`${address} is kept as text: ${doubt.en}.`, `${address} disimpan sebagai teks: ${doubt.id}.`),
      language,
    );
}

export function reportDecimals(decimals: readonly string[], row: number, column: number, language: Language) {
  const [address, figures] = [toA1(area(row, column)), decimals.map((digits) => `"${digits}"`).join(", ")];
  showMessage(
    t(
      `In ${address}, the comma in ${figures} was read as a decimal comma. To separate arguments, put a space after it.`,
      `Di ${address}, koma pada ${figures} dibaca sebagai koma desimal. Untuk memisahkan argumen, beri spasi setelahnya.`,
    ),
    language,
  );
}
