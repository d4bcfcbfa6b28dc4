import { readWork, type SavedWork } from "../saved-work";

export type Trouble = "full" | "blocked" | "unreadable" | "newer" | "other-tab";

/** The browser's copy of the work. It writes only over what this tab last read or wrote, unless told to. */
export class Store {
  /** Copies of the site in different folders of one host share a storage. */
  private readonly key = `machine-elements:${new URL(".", location.href).pathname}`;
  private known: string | null = null;
  readonly work?: SavedWork;
  trouble?: Trouble;

  constructor() {
    try {
      this.known = this.stored();
      const read = this.known === null ? undefined : readWork(this.known);
      if (typeof read === "string") this.trouble = read;
      else this.work = read;
    } catch {
      this.trouble = "blocked";
    }
  }

  stored(): string | null {
    return localStorage.getItem(this.key);
  }

  clear(): void {
    localStorage.removeItem(this.key);
  }

  checkForOtherTab(): void {
    if (this.stored() !== this.known) this.trouble = "other-tab";
  }

  /** Whether the text was stored. */
  save(text: string): boolean {
    if (this.trouble === "blocked") return false;
    this.checkForOtherTab();
    if (this.trouble && this.trouble !== "full") return false;
    if (this.replace(text)) return true;
    this.trouble = "full";
    return false;
  }

  /** Stores the text whatever is there. A failure leaves the old text. */
  replace(text: string): boolean {
    try {
      localStorage.setItem(this.key, text);
    } catch {
      return false;
    }
    [this.known, this.trouble] = [text, undefined];
    return true;
  }
}
