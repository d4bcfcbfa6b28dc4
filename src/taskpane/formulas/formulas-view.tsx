import { TOPICS } from "../../functions";
import type { Topic } from "../../functions/declaration";
import { t } from "../../language";
import { PageList, type Link } from "../controls/page-list";
import { builderLink } from "./builder-page";

const topicLink = ({ title, functions }: Topic): Link => ({
  title,
  summary: t(`${functions.length} formulas`, `${functions.length} rumus`),
  content: <PageList items={functions} link={builderLink} />,
});

export const FormulasView = () => <PageList items={TOPICS} link={topicLink} />;
