export function element(id: "sheet" | "pane" | "status" | "notice" | "commands"): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}.`);
  return found;
}

export const button = (textContent: string, onclick: () => void): HTMLButtonElement =>
  Object.assign(document.createElement("button"), { textContent, onclick });
