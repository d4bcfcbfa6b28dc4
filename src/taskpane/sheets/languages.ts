import { same } from "../../language";

export const LANGUAGE_OPTIONS = [
  ["en", same("English")],
  ["id", same("Indonesia")],
] as const;
