import { CommandType, ICommandService } from "@univerjs/core";
import type { Language, Text } from "../../../language";
import { download } from "../../download";
import type { Engine } from "../engine";
import type { WorkbenchHost } from "../host";
import { writeWork } from "../saved-work";
import { button, element, paragraph } from "./dom";
import { showMessage } from "./messages";
import { chooseFile } from "./open";
import type { Store } from "./store";
import { TROUBLES, WORDS } from "./words";

const PAUSE_MS = 300;

const downloadWork = (text: string) =>
  download({ name: "machine-elements.json", type: "application/json", bytes: new TextEncoder().encode(text) });

/** Stored work that stops the page from starting would otherwise lock its user out for good. */
export function reportFailedStart(error: unknown, store: Store, language: Language): void {
  const notice = element("notice");
  notice.replaceChildren(paragraph(`${WORDS.failedStart[language]} (${String(error)})`));
  if (!store.work) return;
  async function startAfresh() {
    if (confirm(WORDS.confirmReplace[language]) && (await store.replace())) location.reload();
  }
  notice.append(
    button(WORDS.downloadStored[language], () => store.stored().then(downloadWork)),
    button(WORDS.startAfresh[language], startAfresh),
  );
}

/** Saves each edit, says when it cannot, and offers copies as files. */
export function keepWork(engine: Engine, host: WorkbenchHost, store: Store, language: Language): void {
  let [edits, savedEdits] = [0, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writing: Promise<unknown> | undefined;
  const command = (label: Text, action: () => unknown) => button(label[language], action);

  function showStatus() {
    const state = store.trouble ? "notSaved" : edits > savedEdits ? "saving" : "saved";
    Object.assign(element("status"), { textContent: WORDS[state][language] }).dataset.state = state;
  }

  function cures(): HTMLElement[] {
    const { trouble } = store;
    if (trouble === "blocked") return [];
    if (trouble === "full" || trouble === "failed") return [command(WORDS.tryAgain, save)];
    return [
      command(WORDS.downloadStored, () => store.stored().then(downloadWork)),
      // The browser asks first.
      ...(trouble === "other-tab" ? [command(WORDS.loadStored, () => location.reload())] : []),
      command(WORDS.keepThis, () => replaceWith(writeWork(engine))),
    ];
  }

  function show() {
    showStatus();
    const [notice, leftover] = [element("notice"), store.leftover()];
    notice.replaceChildren();
    if (store.trouble) notice.append(paragraph(TROUBLES[store.trouble][language]), ...cures());
    else if (leftover !== undefined)
      notice.append(
        paragraph(WORDS.leftover[language]),
        command(WORDS.downloadLeftover, () => downloadWork(leftover)),
        command(WORDS.dropLeftover, () => confirm(WORDS.confirmDrop[language]) && (store.dropLeftover(), show())),
      );
  }

  async function write(attempt: () => Promise<boolean>, upTo: number): Promise<boolean> {
    const written = attempt();
    writing = written;
    if (await written) savedEdits = upTo;
    writing = undefined;
    show();
    return written;
  }

  async function replaceWith(text: string): Promise<boolean> {
    if (!confirm(WORDS.confirmReplace[language])) return false;
    const upTo = edits;
    while (writing) await writing;
    const replaced = await write(() => store.replace(text), upTo);
    if (!replaced) showMessage(WORDS.noRoomForCopy, language);
    return replaced;
  }

  async function save() {
    clearTimeout(timer);
    while (writing) await writing;
    // Work that could not be moved from localStorage is unsaved without any edit.
    if (edits > savedEdits || store.trouble) await write(() => store.save(writeWork(engine)), edits);
  }

  engine.injector.get(ICommandService).onCommandExecuted(({ type, params }, options) => {
    // Results are local changes. Saving them would make a tab that is merely opened disturb the others.
    const isEdit = type === CommandType.MUTATION && !options?.onlyLocal;
    if (!isEdit || (params as { unitId?: string } | undefined)?.unitId !== engine.workbook.getId()) return;
    if (edits++ === savedEdits) showStatus();
    clearTimeout(timer);
    timer = setTimeout(() => void save(), PAUSE_MS);
  });
  document.addEventListener("visibilitychange", () => void save());
  window.addEventListener("beforeunload", (event) => {
    void save();
    // Once another tab has replaced the stored work, this tab holds the only copy of its own.
    if (edits > savedEdits || store.trouble === "other-tab") event.preventDefault();
  });
  window.addEventListener("storage", show);
  store.onOtherTab = show;

  element("commands").append(
    command(WORDS.saveCopy, () => downloadWork(writeWork(engine))),
    command(WORDS.open, () => chooseFile({ host, language, replaceWith })),
  );
  show();
}
