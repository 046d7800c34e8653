"use client";
// Asks before the browser, or a link, leaves something that was typed and not saved.
import { useEffect } from "react";

let unsavedForms = 0;

export function mayLeave(): boolean {
  return unsavedForms === 0 || window.confirm("What you typed is not saved yet. Go on without it?");
}

export function useLeaveWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    const onUnload = (event: Event): void => event.preventDefault();
    function onClick(event: MouseEvent): void {
      if (!(event.target as Element).closest("a[href]:not([href^='#'])") || mayLeave()) return;
      event.preventDefault();
      event.stopPropagation();
    }
    unsavedForms++;
    window.addEventListener("beforeunload", onUnload);
    window.addEventListener("click", onClick, true);
    return () => {
      unsavedForms--;
      window.removeEventListener("beforeunload", onUnload);
      window.removeEventListener("click", onClick, true);
    };
  }, [isUnsaved]);
}
