// The files that the pane saves.
import { t } from "../../language";
import type { SavedFile } from "../../spreadsheet/host";

const OFFICE = "application/vnd.openxmlformats-officedocument";
const TYPES = {
  html: "text/html",
  csv: "text/csv",
  json: "application/json",
  pdf: "application/pdf",
  dxf: "image/vnd.dxf",
  step: "model/step",
  docx: `${OFFICE}.wordprocessingml.document`,
  xlsx: `${OFFICE}.spreadsheetml.sheet`,
};

/** A sheet's name may hold signs that a file's may not. */
export const fileOf = (name: string, ending: keyof typeof TYPES, content: string | Uint8Array): SavedFile => ({
  name: `${name.replace(/[\\/:*?"<>|\s]+/g, " ").replace(/^[. ]+|[. ]+$/g, "") || "Machine Elements"}.${ending}`,
  type: TYPES[ending],
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
});

export const saved = ({ name }: SavedFile) => t(`Downloading ${name}`, `Mengunduh ${name}`);
