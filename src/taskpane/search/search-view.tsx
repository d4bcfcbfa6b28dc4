import { Fragment, useMemo } from "react";
import { t } from "../../language";
import type { Table } from "../../tables/table";
import { PageList, type Link } from "../controls/page-list";
import { builderLink } from "../formulas/builder-page";
import { guideLink } from "../guides/guide-page";
import { pickerLink, rowCount } from "../parts/picker-page";
import { rowLink } from "../parts/row-page";
import { usePane } from "../shell/context";
import { search, suggestions, type FoundRow } from "./search";

const AT_FIRST = 5;

const tableLink = (table: Table) =>
  pickerLink({ title: table.title, summary: rowCount(table.rows.length), tables: [table] });

/** Out of its table, a row has to say which that is. */
function foundRowLink({ row, typedName }: FoundRow): Link {
  const link = rowLink(row, typedName);
  const { title } = row.table;
  return { ...link, summary: t(`${title.en}\n${link.summary?.en}`, `${title.id}\n${link.summary?.id}`) };
}

function NothingFound({ query }: { readonly query: string }) {
  const { say } = usePane();
  const near = suggestions(query).join(", ");
  return (
    <div role="status">
      <p>{say(t(`Nothing matches “${query}”.`, `Tidak ada yang cocok dengan “${query}”.`))}</p>
      {near && <p className="me-aside">{say(t(`Did you mean ${near}?`, `Apakah maksudnya ${near}?`))}</p>}
    </div>
  );
}

export function SearchView({ query }: { readonly query: string }) {
  const { rows, functions, tables, guides, order } = useMemo(() => search(query), [query]);
  if (order.length === 0) return <NothingFound query={query.trim()} />;
  const lists = {
    rows: <PageList heading={t("Parts", "Komponen")} items={rows} link={foundRowLink} atFirst={AT_FIRST} />,
    functions: <PageList heading={t("Formulas", "Rumus")} items={functions} link={builderLink} atFirst={AT_FIRST} />,
    tables: <PageList heading={t("Tables", "Tabel")} items={tables} link={tableLink} atFirst={AT_FIRST} />,
    guides: <PageList heading={t("Choose for a duty", "Pilih menurut beban kerja")} items={guides} link={guideLink} />,
  };
  return order.map((group) => <Fragment key={group}>{lists[group]}</Fragment>);
}
