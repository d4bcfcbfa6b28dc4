import { Button, SearchBox, Tab, TabList } from "@fluentui/react-components";
import { Activity, useId, useRef, useState, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { t, type Language } from "../../language";
import { moveWithArrows } from "../controls/arrows";
import { ShowSheetsContext, useActions, usePane } from "./context";
import { LazyView } from "./lazy-view";
import { PageStack } from "./page-stack";
import { DesignTab } from "../design/design-tab";

const loadSheets = () => import(/* webpackChunkName: "sheets" */ "../sheets/sheets-view");
const loadLookUp = () => import(/* webpackChunkName: "look-up" */ "./look-up");

const SHEETS = 1;
const VIEWS = [
  { title: t("Design", "Rancang"), load: () => Promise.resolve(<DesignTab />) },
  { title: t("Sheets", "Lembar"), load: () => loadSheets().then(({ SheetsView }) => <SheetsView />) },
  { title: t("Parts", "Komponen"), load: () => loadLookUp().then(({ PartsView }) => <PartsView />) },
  { title: t("Formulas", "Rumus"), load: () => loadLookUp().then(({ FormulasView }) => <FormulasView />) },
  { title: t("This cell", "Sel ini"), load: () => loadLookUp().then(({ CellView }) => <CellView />), needsCells: true },
];

const WORDS = {
  search: t("Search machines, parts and formulas", "Cari mesin, komponen dan rumus"),
  example: t("Search: 6204, S45C, belt length", "Cari: 6204, S45C, umur bantalan"),
  clear: t("Clear the search", "Hapus pencarian"),
  results: t("Search results", "Hasil pencarian"),
  // Each is in the language that it leads to.
  otherLanguage: t("ID: Bahasa Indonesia", "EN: English"),
};

/** The search box and the tabs. A search covers the open tab until it is cleared. */
export function Views({ chooseLanguage }: { readonly chooseLanguage: (language: Language) => void }) {
  const { say, language, host } = usePane();
  const views = VIEWS.filter(({ needsCells }) => host ?? !needsCells);
  const [shown, setShown] = useState(0);
  const [visited, setVisited] = useState<ReadonlySet<number>>(new Set([shown]));
  const [query, setQuery] = useState("");
  const [lookUp, setLookUp] = useState<Awaited<ReturnType<typeof loadLookUp>>>();
  const { complain } = useActions();
  const results = useRef<HTMLElement>(null);
  const id = useId();
  const searching = query.trim() !== "";
  const other = language === "en" ? "id" : "en";

  function show(view: number) {
    setShown(view);
    setVisited((before) => new Set([...before, view]));
    setQuery("");
  }

  const prepareSearch = () => loadLookUp().then((loaded) => flushSync(() => setLookUp(loaded)), complain);

  function enterResults(event: KeyboardEvent) {
    const { key } = event;
    if (!searching || (key !== "ArrowDown" && key !== "Enter")) return;
    event.preventDefault();
    function enter() {
      const first = results.current?.querySelector<HTMLElement>(".me-item");
      first?.focus();
      if (key === "Enter") first?.click();
    }
    if (lookUp) enter();
    else void prepareSearch().then(enter);
  }

  return (
    <ShowSheetsContext value={() => show(SHEETS)}>
      <div className="me-top">
        <SearchBox
          role="searchbox"
          aria-label={say(WORDS.search)}
          placeholder={say(WORDS.example)}
          dismiss={{ "aria-label": say(WORDS.clear) }}
          maxLength={100}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
          onFocus={() => void (lookUp ?? prepareSearch())}
          onKeyDown={enterResults}
        />
        <Button
          appearance="subtle"
          icon={<span className="me-language">{other.toUpperCase()}</span>}
          lang={other}
          title={say(WORDS.otherLanguage)}
          aria-label={say(WORDS.otherLanguage)}
          onClick={() => chooseLanguage(other)}
        />
      </div>
      <TabList
        size="small"
        className="me-tabs"
        selectedValue={searching ? null : shown}
        onTabSelect={(_, { value }) => show(Number(value))}
        // Fluent's own arrow keys add focusable elements that are hidden from screen readers.
        data-tabster={undefined}
        onKeyDown={moveWithArrows("ArrowLeft", "ArrowRight")}
      >
        {views.map(({ title }, view) => (
          <Tab key={view} id={`${id}${view}`} value={view} tabIndex={view === shown ? 0 : -1}>
            {say(title)}
          </Tab>
        ))}
      </TabList>
      {searching && (
        <section ref={results} className="me-view" tabIndex={-1} aria-label={say(WORDS.results)}>
          <PageStack key={query}>{lookUp && <lookUp.SearchView query={query} onSearch={setQuery} />}</PageStack>
        </section>
      )}
      {views.map(({ load }, view) => (
        <Activity key={view} mode={view === shown && !searching ? "visible" : "hidden"}>
          <div role="tabpanel" className="me-view" tabIndex={-1} aria-labelledby={`${id}${view}`}>
            {visited.has(view) && (
              <PageStack>
                <LazyView load={load} />
              </PageStack>
            )}
          </div>
        </Activity>
      ))}
    </ShowSheetsContext>
  );
}
