"use client";
import { useEffect } from "react";

const CONTROLS = "a[href], button, input, select, textarea, summary";

/** Puts the focus on something that is not a control, such as a heading, so that Tab goes on from there. */
export function focusOn(element: HTMLElement | null): void {
  if (element && !element.matches(CONTROLS)) element.tabIndex = -1;
  element?.focus({ preventScroll: true });
}

function controlName(control: Element): string {
  return `${control.tagName} ${control.getAttribute("aria-label") ?? control.getAttribute("name") ?? control.textContent}`;
}

/** The control drawn in the lost one's place, where there is just one; otherwise the heading of what held it. */
function successorOf(name: string, ancestors: HTMLElement[]): HTMLElement | null {
  const holder = ancestors.find(({ isConnected }) => isConnected);
  if (!holder) return null;
  const twins = [...holder.querySelectorAll<HTMLElement>(CONTROLS)].filter((control) => controlName(control) === name);
  if (twins.length === 1) return twins[0] ?? null;
  return holder.matches("main")
    ? holder.querySelector("h1")
    : (holder.closest<HTMLElement>("form, li, section, figure") ?? holder);
}

/** A new page, or a change on this one, can take away what had the focus. The keyboard would then start again from the top. */
export function FocusKeeper(): null {
  useEffect(() => {
    let last: { element: Element; name: string; ancestors: HTMLElement[] } | undefined;
    function remember({ target }: FocusEvent): void {
      if (!(target instanceof Element)) return;
      const ancestors = [];
      for (let each = target.parentElement; each; each = each.parentElement)
        if (each instanceof HTMLElement) ancestors.push(each);
      last = { element: target, name: controlName(target), ancestors };
    }
    const observer = new MutationObserver(() => {
      if (last && !last.element.isConnected && document.activeElement === document.body)
        focusOn(successorOf(last.name, last.ancestors));
    });
    document.addEventListener("focusin", remember);
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, []);
  return null;
}
