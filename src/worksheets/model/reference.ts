// Code outside a section reaches its rows only through the references that the section hands out.
import { t, type Text } from "../../language";

declare const IS_REFERENCE: unique symbol;

/** A row's whole name on its sheet. The compiler takes no plain string in its place. */
export type Ref = string & { readonly [IS_REFERENCE]: true };
export type Refs<Key extends string> = Readonly<Record<Key, Ref>>;

/** A name that starts with "@" is a row of the whole machine, and takes no prefix. */
export const refer = (name: string, prefix = ""): Ref => (name.startsWith("@") ? name.slice(1) : prefix + name) as Ref;

/** Names separated by spaces. */
export const referAll = (names: string): Ref[] => names.split(" ").map((name) => refer(name));

/** The references to some rows, for whichever prefix their section comes to have. */
export const references =
  <Key extends string>(names: Readonly<Record<Key, string>>) =>
  (prefix = ""): Refs<Key> =>
    Object.fromEntries(Object.entries<string>(names).map(([key, name]) => [key, refer(name, prefix)])) as Refs<Key>;

/** A pattern such as "Bearing {bearing}", for the rows that have this prefix. */
export const patternAt = ({ en, id }: Text, prefix = ""): Text =>
  t(en.replaceAll("{", `{${prefix}`), id.replaceAll("{", `{${prefix}`));
