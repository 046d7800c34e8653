"use client";
import { usePathname, useSearchParams } from "next/navigation";
import { useContext, type ReactNode } from "react";
import type { SavedView } from "@/db/saved-views";
import { changeSavedView, saveView } from "../../_view/saved-view-actions";
import { ActionForm } from "../forms/action-form";
import { ForAdministrators, MayChange } from "../forms/rights";
import { Link } from "../page/link";
import { Menu } from "./menu";

export function SavedViews({ views }: { views: SavedView[] }): ReactNode {
  const [path, search, mayChange] = [usePathname(), new URLSearchParams(useSearchParams()), useContext(MayChange)];
  if (!mayChange && views.length === 0) return null;
  for (const name of ["after", "before"]) search.delete(name);
  const isFixed = ["from", "to", "year", "month", "week", "day"].some((name) => search.has(name));
  return (
    <Menu summary={views.length > 0 ? "Saved views" : "Save this view"}>
      {views.length > 0 && (
        <ul className="menu-list saved-views">
          {views.map(({ name, href, isPinned }) => (
            <li key={name}>
              <Link href={href}>{name}</Link>
              <ForAdministrators>
                <ActionForm action={changeSavedView} className="inline">
                  <input type="hidden" name="name" value={name} />
                  <button
                    className="plain"
                    name="change"
                    value={isPinned ? "unpin" : "pin"}
                    aria-label={`${isPinned ? "Unpin" : "Pin"} ${name}`}
                  >
                    {isPinned ? "Unpin" : "Pin"}
                  </button>
                  <button className="plain" name="change" value="remove" aria-label={`Remove ${name}`}>
                    Remove
                  </button>
                </ActionForm>
              </ForAdministrators>
            </li>
          ))}
        </ul>
      )}
      <ForAdministrators>
        <ActionForm action={saveView} className="fields" clears>
          <input type="hidden" name="href" value={search.size > 0 ? `${path}?${search}` : path} />
          <label>
            Name this page and its filter
            <input name="name" required maxLength={80} />
            <small>
              {isFixed ? "It will always show these dates." : "Its dates will move as you import new calls."}
            </small>
          </label>
          <label className="check">
            <input type="checkbox" name="pinned" defaultChecked />
            Pin it to the overview
          </label>
          <button className="primary">Save the view</button>
        </ActionForm>
      </ForAdministrators>
    </Menu>
  );
}
