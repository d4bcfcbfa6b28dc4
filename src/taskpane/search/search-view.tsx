import { Button } from "@fluentui/react-components";
import { Fragment, useMemo } from "react";
import { t } from "../../language";
import type { Table } from "../../tables/table";
import { type LoadKind } from "../../worksheets/loads";
import { PageList, type Link } from "../controls/page-list";
import { builderLink } from "../formulas/builder-page";
import { guideLink } from "../guides/guide-page";
import { pickerLink, rowCount } from "../parts/picker-page";
import { rowLink } from "../parts/row-page";
import { usePane } from "../shell/context";
import { LazyView } from "../shell/lazy-view";
import type { Machine } from "./catalogue";
import type { FoundRow } from "./named-rows";
import { search, suggestions } from "./search";
import { GALLERY } from "../../worksheets/loads/gallery";

const AT_FIRST = 5;

const tableLink = (table: Table) =>
  pickerLink({ title: table.title, summary: rowCount(table.rows.length), tables: [table] });

/** Out of its table, a row has to say which that is. */
function foundRowLink({ row, typedName }: FoundRow): Link {
  const link = rowLink(row, typedName);
  const { title } = row.table;
  return { ...link, summary: t(`${title.en}\n${link.summary?.en}`, `${title.id}\n${link.summary?.id}`) };
}

const FROM_DUTY = t("Size a whole machine from its duty", "Rancang mesin utuh dari beban kerjanya");

const machineLink = (machine: Machine): Link =>
  typeof machine === "string"
    ? { title: GALLERY[machine].title, summary: FROM_DUTY, content: <LazyView load={() => designPage(machine)} /> }
    : { title: machine.title, summary: machine.summary, content: <LazyView load={() => sheetPage(machine.name)} /> };

const designPage = (load: LoadKind) =>
  import(/* webpackChunkName: "design" */ "../design/design-view").then(({ DesignView }) => (
    <DesignView firstLoad={load} />
  ));
const sheetPage = (name: string) =>
  import(/* webpackChunkName: "sheets" */ "../sheets/new-sheet").then(({ NewSheet }) => <NewSheet first={name} />);

const EXAMPLES = t(
  "grass chopper, belt length, shaft size, 6204",
  "pencacah rumput, panjang sabuk, ukuran poros, 6204",
);

interface Props {
  readonly query: string;
  readonly onSearch: (query: string) => void;
}

function NothingFound({ query, onSearch }: Props) {
  const { say } = usePane();
  const near = suggestions(query);
  return (
    <>
      <p role="status">
        {say(t(`Nothing matches “${query}”.`, `Tidak ada yang cocok dengan “${query}”.`))}{" "}
        {say(
          near.length > 0
            ? t("Did you mean:", "Mungkin maksudnya:")
            : t("Try a machine, a figure or a part:", "Coba nama mesin, besaran atau komponen:"),
        )}
      </p>
      <div className="me-buttons">
        {(near.length > 0 ? near : say(EXAMPLES).split(", ")).map((other) => (
          <Button key={other} size="small" onClick={() => onSearch(other)}>
            {other}
          </Button>
        ))}
      </div>
    </>
  );
}

export function SearchView({ query, onSearch }: Props) {
  const { say } = usePane();
  const { rows, functions, machines, tables, guides, order, unknown } = useMemo(() => search(query), [query]);
  if (order.length === 0) return <NothingFound query={query.trim()} onSearch={onSearch} />;
  const lists = {
    rows: <PageList heading={t("Parts", "Komponen")} items={rows} link={foundRowLink} atFirst={AT_FIRST} />,
    functions: <PageList heading={t("Formulas", "Rumus")} items={functions} link={builderLink} atFirst={AT_FIRST} />,
    machines: (
      <PageList
        heading={t("Machines and worksheets", "Mesin dan lembar hitung")}
        items={machines}
        link={machineLink}
        atFirst={AT_FIRST}
      />
    ),
    tables: <PageList heading={t("Tables", "Tabel")} items={tables} link={tableLink} atFirst={AT_FIRST} />,
    guides: <PageList heading={t("Choose for a duty", "Pilih menurut beban kerja")} items={guides} link={guideLink} />,
  };
  const left = unknown.join(", ");
  return (
    <>
      {left && <p className="me-aside">{say(t(`Searched without: ${left}`, `Dicari tanpa: ${left}`))}</p>}
      {order.map((group) => (
        <Fragment key={group}>{lists[group]}</Fragment>
      ))}
    </>
  );
}
