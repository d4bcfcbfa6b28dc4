import type { ReactNode } from "react";

export interface Figure {
  readonly label: ReactNode;
  readonly value: ReactNode;
  /** Words, which need the whole width. */
  readonly long?: boolean;
}

export const Figures = ({ figures }: { readonly figures: readonly Figure[] }) => (
  <dl className="me-figures">
    {figures.map(({ label, value, long }, index) => (
      <div key={index} className={long ? "me-long" : undefined}>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
