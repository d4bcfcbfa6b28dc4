import { CommandType, ICommandService } from "@univerjs/core";
import type { Language, Text } from "../../../language";
import { download } from "../../download";
import type { Engine } from "../engine";
import { readWork, writeWork } from "../saved-work";
import { button, element } from "./dom";
import type { Store } from "./store";
import { TROUBLES, WORDS } from "./words";

const PAUSE_MS = 300;

const downloadWork = (text: string) =>
  download({ name: "machine-elements.json", type: "application/json", bytes: new TextEncoder().encode(text) });

function chooseFile(use: (file: File) => Promise<void>): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".json" });
  input.onchange = () => input.files?.[0] && use(input.files[0]);
  input.click();
}

/** Stored work that stops the page from starting would otherwise lock its user out for good. */
export function reportFailedStart(error: unknown, store: Store, language: Language): void {
  const textContent = `${WORDS.failedStart[language]} (${String(error)})`;
  const notice = element("notice");
  notice.replaceChildren(Object.assign(document.createElement("p"), { textContent }));
  if (!store.work) return;
  function startAfresh() {
    if (!confirm(WORDS.confirmReplace[language])) return;
    store.clear();
    location.reload();
  }
  notice.append(
    button(WORDS.downloadStored[language], () => downloadWork(store.stored() ?? "")),
    button(WORDS.startAfresh[language], startAfresh),
  );
}

/** Saves each edit, says when it cannot, and offers copies as files. */
export function keepWork(engine: Engine, store: Store, language: Language): void {
  let unsaved = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const command = (label: Text, action: () => void) => button(label[language], action);

  function show(complaint?: Text) {
    const { trouble } = store;
    const message = complaint ?? (trouble && TROUBLES[trouble]);
    element("status").textContent = (trouble ? WORDS.notSaved : WORDS.saved)[language];
    const notice = element("notice");
    notice.replaceChildren();
    if (message) notice.append(Object.assign(document.createElement("p"), { textContent: message[language] }));
    if (!trouble || trouble === "full" || trouble === "blocked") return;
    notice.append(command(WORDS.downloadStored, () => downloadWork(store.stored() ?? "")));
    // The browser asks first, if this tab has changes of its own.
    if (trouble === "other-tab") notice.append(command(WORDS.loadStored, () => location.reload()));
    notice.append(command(WORDS.keepThis, () => replaceWith(writeWork(engine))));
  }

  function replaceWith(text: string): boolean {
    if (!confirm(WORDS.confirmReplace[language])) return false;
    const replaced = store.replace(text);
    if (replaced) unsaved = false;
    show(replaced ? undefined : WORDS.noRoomForCopy);
    return replaced;
  }

  function save() {
    clearTimeout(timer);
    if (!unsaved) return;
    unsaved = !store.save(writeWork(engine));
    show();
  }

  async function openCopy(file: File) {
    // A copy that an editor saved in another encoding would lose its Ø and ° without a word.
    const decode = (bytes: ArrayBuffer) => new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    const text = await file
      .arrayBuffer()
      .then(decode)
      .catch(() => "");
    if (typeof readWork(text) === "string") show(WORDS.notACopy);
    else if (replaceWith(text)) location.reload();
  }

  engine.injector.get(ICommandService).onCommandExecuted(({ type, params }, options) => {
    // Results are local changes. Saving them would make a tab that is merely opened disturb the others.
    const isEdit = type === CommandType.MUTATION && !options?.onlyLocal;
    if (!isEdit || (params as { unitId?: string } | undefined)?.unitId !== engine.workbook.getId()) return;
    unsaved = true;
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  });
  document.addEventListener("visibilitychange", save);
  window.addEventListener("beforeunload", (event) => {
    save();
    if (unsaved) event.preventDefault();
  });
  window.addEventListener("storage", () => {
    store.checkForOtherTab();
    show();
  });

  element("commands").append(
    command(WORDS.saveCopy, () => downloadWork(writeWork(engine))),
    command(WORDS.openCopy, () => chooseFile(openCopy)),
  );
  show();
}
