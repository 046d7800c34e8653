// Pages that the department has named, each with its filter. They are kept among the settings, and so are in backups.
import * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { readSettingValue, writeSettingValue } from "./setting-value";
import { inTransaction, type Store } from "./store";

const KEY = "savedViews";
const MOST = { views: 100, nameLength: 80, hrefLength: 4000 };

const viewsSchema = z.array(z.object({ name: z.string(), href: z.string(), isPinned: z.boolean() }));

export type SavedView = z.infer<typeof viewsSchema>[number];

export function listSavedViews(store: Store): SavedView[] {
  return viewsSchema.parse(readSettingValue(store, KEY) ?? []);
}

function changeSavedViews(store: Store, change: (views: SavedView[]) => SavedView[]): void {
  inTransaction(store, () => writeSettingValue(store, KEY, change(listSavedViews(store))));
}

export function addSavedView(store: Store, view: SavedView): void {
  const name = view.name.replace(/[\s\p{Cc}]+/gu, " ").trim();
  if (name === "" || name.length > MOST.nameLength)
    throw new Refusal(`Give the view a name of up to ${MOST.nameLength} characters.`);
  if (
    !/^\/([a-z-]+(\/[\w%|.-]+)*)?(\?\S*)?$/.test(view.href) ||
    view.href.startsWith("/api") ||
    view.href.length > MOST.hrefLength
  )
    throw new Refusal("Only a page of Runsheet can be saved.");
  changeSavedViews(store, (views) => {
    if (views.some((each) => each.name.toLowerCase() === name.toLowerCase()))
      throw new Refusal(`There is already a view named ${quoted(name)}. Choose another name, or remove that one.`);
    if (views.length >= MOST.views) throw new Refusal(`There are already ${MOST.views} saved views. Remove one first.`);
    return [...views, { ...view, name }];
  });
}

export function pinSavedView(store: Store, name: string, isPinned: boolean): void {
  changeSavedViews(store, (views) => views.map((view) => (view.name === name ? { ...view, isPinned } : view)));
}

export function removeSavedView(store: Store, name: string): void {
  changeSavedViews(store, (views) => views.filter((view) => view.name !== name));
}
