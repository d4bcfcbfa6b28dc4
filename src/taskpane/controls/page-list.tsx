import { Button } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { t, type Text } from "../../language";
import { useOpen, usePane, type Page } from "../shell/context";
import { moveWithArrows } from "./arrows";
import { Icon } from "./icon";
import { Unconfirmed } from "./unconfirmed";

export interface Link extends Page {
  readonly summary?: Text;
  readonly unconfirmed?: boolean;
}

interface Props<Item> {
  readonly heading?: Text;
  readonly items: readonly Item[];
  /** Called only for the items on show, since a table may have hundreds. */
  readonly link: (item: Item) => Link;
  readonly atFirst?: number;
}

const STEP = 60;
const more = (count: number) => t(`Show more (${count} left)`, `Tampilkan lagi (sisa ${count})`);

/** A list in which each item opens a page. */
export function PageList<Item>({ heading, items, link, atFirst = STEP }: Props<Item>) {
  const { say } = usePane();
  const open = useOpen();
  const [count, setCount] = useState(atFirst);
  const list = useRef<HTMLUListElement>(null);

  function showMore() {
    flushSync(() => setCount(count + STEP));
    list.current?.querySelectorAll("button")[count]?.focus();
  }

  return (
    <div>
      {heading && <h2 className="me-heading">{say(heading)}</h2>}
      <ul ref={list} className="me-list" onKeyDown={moveWithArrows("ArrowUp", "ArrowDown")}>
        {items.slice(0, count).map((item, index) => {
          const page = link(item);
          return (
            <li key={index}>
              {/* Safari does not focus a button that is clicked, and going back needs to know the opener. */}
              <button className="me-item" onClick={({ currentTarget }) => (currentTarget.focus(), open(page))}>
                <span>
                  <strong>{say(page.title)}</strong> {page.unconfirmed && <Unconfirmed />}
                  {page.summary && <small>{say(page.summary)}</small>}
                </span>
                <Icon name="next" />
              </button>
            </li>
          );
        })}
      </ul>
      {items.length > count && (
        <Button size="small" className="me-more" onClick={showMore}>
          {say(more(items.length - count))}
        </Button>
      )}
    </div>
  );
}
