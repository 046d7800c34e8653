import { expect, test } from "vitest";
import { newStore } from "@/test/stores";
import { addSavedView, listSavedViews, pinSavedView, removeSavedView } from "./saved-views";

test("a view is saved, pinned and removed by its name, which is its own", () => {
  const store = newStore();
  addSavedView(store, { name: " B  shift ", href: "/explore?shift=B&dates=last-week", isPinned: false });
  addSavedView(store, { name: "Home", href: "/", isPinned: false });
  expect(() => addSavedView(store, { name: "b shift", href: "/", isPinned: false })).toThrow("already a view");
  pinSavedView(store, "B shift", true);
  removeSavedView(store, "Home");
  expect(listSavedViews(store)).toEqual([
    { name: "B shift", href: "/explore?shift=B&dates=last-week", isPinned: true },
  ]);
});

test.each(["https://example.org/", "//example.org", "/\\example.org", "javascript:alert(1)", "/api/backups"])(
  "%s is no page of Runsheet",
  (href) => expect(() => addSavedView(newStore(), { name: "x", href, isPinned: true })).toThrow("Only a page"),
);
