import { Button, Spinner } from "@fluentui/react-components";
import { lazy, Suspense, useState } from "react";
import { writeDrawings, type DrawingFormat } from "../../documents/workshop";
import { t, type Language } from "../../language";
import { demandReadable } from "../../worksheets/design/unreadable";
import { Choice } from "../controls/choice";
import { LanguageChoice } from "../rows/choices";
import { usePane } from "../shell/context";
import { fileOf } from "./files";
import { sheetLink, type SheetProps } from "./sheet-page";
import { useSave } from "./use-save";
import { useStore } from "./use-store";

const MachineView = lazy(() => import(/* webpackChunkName: "machine-view" */ "./machine-view"));

const WORDS = {
  projection: t("Projection", "Proyeksi"),
  waiting: t("Laying the machine out…", "Sedang menata mesin…"),
  writing: t("Writing the file…", "Sedang menulis berkas…"),
  hint: t(
    "Print the PDF for the workshop. The DXF opens in AutoCAD or LibreCAD.",
    "Cetak PDF untuk bengkel. DXF dapat dibuka di AutoCAD atau LibreCAD.",
  ),
};
const PROJECTIONS = [
  ["third", t("Third angle", "Amerika")],
  ["first", t("First angle", "Eropa")],
] as const;
const FILES = [
  ["pdf", t("Drawings, PDF", "Gambar kerja, PDF")],
  ["dxf", t("Drawings, DXF", "Gambar kerja, DXF")],
  ["step", t("3D model, STEP", "Model 3D, STEP")],
] as const;

function MachinePage({ sheet }: SheetProps) {
  const { say, locale, host } = usePane();
  const [store, { save, route }] = [useStore(), useSave()];
  const [language = sheet.worksheet.language, setLanguage] = useState<Language>();
  const [projection, setProjection] = useState<"first" | "third">("third");
  const [isWriting, setWriting] = useState(false);
  const waiting = <Spinner size="small" label={say(WORDS.waiting)} />;
  const write = (format: DrawingFormat) =>
    save(async () => {
      setWriting(true);
      try {
        const { name, worksheet } = await store.current(locale);
        demandReadable(worksheet.unreadable);
        return fileOf(name, format, await writeDrawings(format, worksheet, { language, projection }));
      } finally {
        setWriting(false);
      }
    });
  return (
    <>
      <Suspense fallback={waiting}>
        <MachineView worksheet={sheet.worksheet} waiting={waiting} />
      </Suspense>
      <div className="me-pair">
        <LanguageChoice value={language} onChange={setLanguage} />
        <Choice label={WORDS.projection} options={PROJECTIONS} value={projection} onChange={setProjection} />
      </div>
      {route}
      <div className="me-buttons">
        {/* The CAD kernel is too large for the phone's one file. */}
        {FILES.filter(([format]) => host || format !== "step").map(([format, label]) => (
          <Button key={format} disabledFocusable={isWriting} onClick={() => write(format)}>
            {say(label)}
          </Button>
        ))}
      </div>
      {isWriting && <Spinner size="extra-tiny" label={say(WORDS.writing)} />}
      <p className="me-aside">{say(WORDS.hint)}</p>
    </>
  );
}

export const MACHINE = sheetLink(
  t("Drawings", "Gambar kerja"),
  t("The whole machine, and its files for the workshop", "Mesin seutuhnya, dan berkasnya untuk bengkel"),
  MachinePage,
);
