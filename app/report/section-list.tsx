"use client";
import { useState, type MouseEvent, type ReactNode } from "react";

export interface SectionRow {
  key: string;
  title: string;
  fields: ReactNode;
}

/** The form sends the keys as `order`. */
export function SectionList({ rows }: { rows: SectionRow[] }): ReactNode {
  const [order, setOrder] = useState(rows.map(({ key }) => key));
  function move({ currentTarget }: MouseEvent<HTMLButtonElement>, key: string, to: number): void {
    setOrder(order.filter((each) => each !== key).toSpliced(Math.max(0, to), 0, key));
    // The form warns of unsaved changes on this event, and a moved row loses the focus.
    currentTarget.dispatchEvent(new Event("input", { bubbles: true }));
    requestAnimationFrame(() => currentTarget.focus());
  }
  return rows
    .toSorted((left, right) => order.indexOf(left.key) - order.indexOf(right.key))
    .map(({ key, title, fields }, at) => (
      <div key={key} className="section-choice">
        <input type="hidden" name="order" value={key} />
        <span className="section-moves">
          <button type="button" aria-label={`Move ${title} up`} onClick={(event) => move(event, key, at - 1)}>
            ↑
          </button>
          <button type="button" aria-label={`Move ${title} down`} onClick={(event) => move(event, key, at + 1)}>
            ↓
          </button>
        </span>
        {fields}
      </div>
    ));
}
