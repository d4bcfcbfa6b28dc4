import { Button, Field, Textarea } from "@fluentui/react-components";
import { useRef, useState } from "react";
import {
  blankStockCsv,
  blankStockPlan,
  cellsOf,
  MOST_STOCK_BYTES,
  stockInFile,
  stockInText,
} from "../../documents/making/stock-file";
import { t } from "../../language";
import { refuse } from "../../refusal";
import { fromA1 } from "../../spreadsheet/address";
import type { Host } from "../../spreadsheet/host";
import { KIND_ORDER, STOCK_KINDS } from "../../workshop/stock/kinds";
import { refuseLong, stockRows, type StockRow } from "../../workshop/stock/list";
import { Figures } from "../controls/figures";
import { Note } from "../controls/note";
import { fileOf } from "../sheets/files";
import { useSave } from "../sheets/use-save";
import { addSheet } from "../shell/add-sheet";
import { useActions, usePane } from "../shell/context";
import { keepStock, useOwnStock } from "./own-stock";

const WORDS = {
  how: t(
    "List each part's kind, name and price. A kind that you list is chosen only from your list; any other comes from the usual stock.",
    "Tuliskan jenis, nama dan harga tiap komponen. Jenis yang Anda cantumkan hanya dipilih dari daftar Anda; yang lain dari stok pasaran.",
  ),
  blank: t("Blank list", "Daftar kosong"),
  file: t("Read a .csv or .xlsx…", "Baca .csv atau .xlsx…"),
  range: t("Read the selected cells", "Baca sel yang dipilih"),
  paste: t("Or type or paste it here", "Atau ketik atau tempel di sini"),
  read: t("Use this list", "Pakai daftar ini"),
  forget: t("Forget the list", "Lupakan daftar"),
  forgotten: t("Sizing uses the usual stock again.", "Ukuran kembali dipilih dari stok pasaran."),
  taken: t("The stock list is read.", "Daftar stok sudah dibaca."),
  usual: t("usual stock", "stok pasaran"),
};
const SHOWN_AT_ONCE = 5;

/** One selected cell stands for its whole sheet. */
async function selectedRows(host: Host): Promise<StockRow[]> {
  const { address } = await host.selection();
  if (!address.includes(":")) return stockRows(cellsOf((await host.readSheet()).values));
  const [values] = await host.read([address]);
  return stockRows(cellsOf(values ?? []), (fromA1(address)?.row ?? 0) + 1);
}

export function StockPage() {
  const { say, host, language } = usePane();
  const [{ act }, { save, route }, { own, warning }] = [useActions(), useSave(), useOwnStock()];
  const [text, setText] = useState("");
  const picker = useRef<HTMLInputElement>(null);
  const take = (read: () => StockRow[] | Promise<StockRow[]>) =>
    act(async () => {
      const rows = await read();
      if (rows.length === 0) refuse("The list has no parts yet.", "Daftar itu belum memuat komponen.");
      await keepStock(rows);
      return WORDS.taken;
    });
  const blank = () =>
    host
      ? act(() => addSheet(host, blankStockPlan(language)))
      : save(() => Promise.resolve(fileOf(say(t("Stock", "Stok")), "csv", blankStockCsv(language))));
  const problems = own?.list.problems.map(say) ?? [];
  const figures = KIND_ORDER.map((kind) => ({
    label: (
      <>
        {say(STOCK_KINDS[kind].title)}
        <small>{STOCK_KINDS[kind].example}</small>
      </>
    ),
    value: own?.list.items.filter((item) => item.kind === kind).length || say(WORDS.usual),
  }));
  return (
    <>
      <p className="me-aside">{say(WORDS.how)}</p>
      {warning && <Note tone="warning">{say(warning)}</Note>}
      {!host && route}
      <div className="me-buttons">
        <Button onClick={blank}>{say(WORDS.blank)}</Button>
        {host && <Button onClick={() => take(() => selectedRows(host))}>{say(WORDS.range)}</Button>}
        <Button onClick={() => picker.current?.click()}>{say(WORDS.file)}</Button>
      </div>
      <Field label={say(WORDS.paste)}>
        <Textarea
          value={text}
          rows={4}
          spellCheck={false}
          placeholder={`${say(STOCK_KINDS.bearing.title)}; UCP205; …`}
          onChange={(_, { value }) => setText(value)}
        />
      </Field>
      <div className="me-buttons">
        <Button appearance="primary" disabledFocusable={!text.trim()} onClick={() => take(() => stockInText(text))}>
          {say(WORDS.read)}
        </Button>
        {own && <Button onClick={() => act(() => keepStock().then(() => WORDS.forgotten))}>{say(WORDS.forget)}</Button>}
      </div>
      {problems.slice(0, SHOWN_AT_ONCE).map((problem) => (
        <Note key={problem} tone="warning">
          {problem}
        </Note>
      ))}
      {problems.length > SHOWN_AT_ONCE && (
        <details>
          <summary>{say(t("More rows to correct", "Baris lain yang perlu diperbaiki"))}</summary>
          {problems.slice(SHOWN_AT_ONCE).map((problem) => (
            <p key={problem}>{problem}</p>
          ))}
        </details>
      )}
      <Figures figures={figures} />
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file)
            take(async () =>
              file.size > MOST_STOCK_BYTES ? refuseLong() : stockInFile(new Uint8Array(await file.arrayBuffer())),
            );
          currentTarget.value = "";
        }}
      />
    </>
  );
}
