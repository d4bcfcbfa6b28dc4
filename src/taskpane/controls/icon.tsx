const CIRCLE = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 1 0 0-15";

const PATHS = {
  back: "M17 10H3.5M9 4.5L3.5 10L9 15.5",
  next: "M8 5.5l4.5 4.5L8 14.5",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  cell: "M8 15.5H2.5v-12h15V9M2.5 7.5h15M7.5 3.5v8M2.5 11.5H8M11 10v8l2.2-2.2h3.6z",
  success: `${CIRCLE}M6.5 10.2l2.4 2.4l4.6-5`,
  error: `${CIRCLE}M10 6v5M10 13.4v.4`,
  info: `${CIRCLE}M10 9v5M10 6.2v.4`,
  warning: "M10 3l7.5 13.5h-15zM10 8v4M10 14v.3",
};

export const Icon = ({ name }: { readonly name: keyof typeof PATHS }) => (
  <svg className="me-icon" viewBox="0 0 20 20" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);
