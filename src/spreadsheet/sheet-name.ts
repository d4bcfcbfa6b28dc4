const LONGEST = 31;

/** The nearest name to `wish` that Excel accepts and that no sheet has yet. `suffix` survives shortening. */
export function freeSheetName(wish: string, taken: readonly string[], suffix = ""): string {
  const legal = (text: string) => text.replace(/[:\\/?*[\]\s]+/g, " ");
  const trim = (text: string) => text.replace(/^[' ]+|[' ]+$/g, "");
  const stem = trim(legal(wish)) || "Sheet";
  // Excel keeps "History" for itself.
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const endings = [trim(legal(suffix).slice(0, LONGEST / 2)), copy > 1 ? `(${copy})` : ""].filter(Boolean);
    const ending = endings.map((words) => ` ${words}`).join("");
    const name = trim(stem.slice(0, LONGEST - ending.length)) + ending;
    if (!used.has(name.toLowerCase())) return name;
  }
}
