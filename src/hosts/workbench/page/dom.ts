export function element(id: "sheet" | "pane" | "status" | "notice" | "warning" | "message" | "commands"): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}.`);
  return found;
}

export const button = (textContent: string, onclick: () => unknown): HTMLButtonElement =>
  Object.assign(document.createElement("button"), { textContent, onclick });

export const paragraph = (textContent: string): HTMLElement =>
  Object.assign(document.createElement("p"), { textContent });
