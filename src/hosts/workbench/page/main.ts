// The entry of index.html.
import { BooleanNumber, LifecycleService, LifecycleStages } from "@univerjs/core";
import { FUNCTIONS } from "../../../functions";
import type { Language, Locale } from "../../../language";
import { mountPane } from "../../../taskpane/mount";
import { browserLocale } from "../../browser-locale";
import { download } from "../../download";
import { createHost } from "../host";
import { toSheetData } from "../sheet-data";
import { startEngine } from "../start-engine";
import { localiseCopying } from "./copying";
import { button, element } from "./dom";
import { acceptOwnValues, addInterface, drawHighlights, interfaceConfig, isEditing } from "./interface";
import { keepWork, reportFailedStart } from "./keep-work";
import { drawNumbersReadably } from "./number-display";
import "./page.css";
import { localisePasting } from "./pasting";
import { Store } from "./store";
import { localiseTyping } from "./typing";
import { welcomeSheet } from "./welcome";
import { WORDS } from "./words";

function firstWorkbook(language: Language) {
  const start = { ...toSheetData(welcomeSheet(language)), id: "start", showGridlines: BooleanNumber.TRUE };
  return { name: "Machine Elements", sheetOrder: [start.id], sheets: { start } };
}

async function start(store: Store, locale: Locale): Promise<void> {
  const { language } = locale;
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  const config = await interfaceConfig(language, darkScheme.matches);
  document.documentElement.lang = language;
  element("sheet").replaceChildren();

  drawNumbersReadably(locale);
  const engine = startEngine({
    functions: FUNCTIONS,
    locale,
    data: store.work?.workbook ?? firstWorkbook(language),
    config,
    addInterface: (univer) => addInterface(univer, element("sheet")),
  });
  drawHighlights(engine);
  acceptOwnValues(engine);
  const host = createHost(engine, {
    isDark: () => darkScheme.matches,
    isEditing: () => isEditing(engine),
    download,
  });
  keepWork(engine, host, store, language);
  const switchLanguage = () => (location.search = `lang=${language === "en" ? "id" : "en"}`);
  const toPhonePage = () => location.assign(`machine-elements.html${location.search}`);
  element("commands").append(
    button(WORDS.phonePage[language], toPhonePage),
    button(WORDS.otherLanguage[language], switchLanguage),
  );
  darkScheme.addEventListener("change", () => engine.api.toggleDarkMode(darkScheme.matches));

  await engine.injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  const lastSheet = store.work && engine.workbook.getSheetBySheetId(store.work.activeSheet);
  if (lastSheet) engine.workbook.setActiveSheet(lastSheet);
  localiseTyping(engine);
  localisePasting(engine);
  localiseCopying(engine);
  const restartPane = mountPane(element("pane"), host);
  await engine.calculated();
  // For tests, and for scripting from the browser's console.
  Object.assign(window, { workbench: { host, engine, restartPane, isEditing: () => isEditing(engine) } });
}

const locale = browserLocale();
void Store.open().then((store) =>
  start(store, locale).catch((error: unknown) => reportFailedStart(error, store, locale.language)),
);
