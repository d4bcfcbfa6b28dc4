// The entry of save.html, which the pane opens in the user's browser.
import { t } from "../../language";
import { download } from "../download";
import { readLink } from "./file-link";

const READY = t("Your file from Excel is ready.", "Berkas Anda dari Excel sudah siap.");
const SAVE = t("Save", "Simpan");
const BROKEN = t(
  "The file did not arrive whole. Open the workbook in Excel on the web, and save the file from the pane there.",
  "Berkas tidak sampai dengan utuh. Buka buku kerja di Excel untuk web, lalu simpan berkas dari panel di sana.",
);

const { language, file } = readLink(location.hash);
const add = (tag: "p" | "button", textContent: string) =>
  document.body.appendChild(Object.assign(document.createElement(tag), { textContent }));

document.documentElement.lang = language;
add("p", (file ? READY : BROKEN)[language]);
if (file) add("button", `${SAVE[language]} ${file.name}`).onclick = () => download(file);
