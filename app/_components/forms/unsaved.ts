"use client";
// Asks before the browser, or a link, leaves something that was typed and not saved.
import { useEffect } from "react";

type NavigateEvent = Event & { navigationType: string; hashChange: boolean };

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
    // Back and Forward stay within the application, so nothing unloads. Only browsers with the Navigation API can hold them.
    function onNavigate(event: Event): void {
      const { navigationType, hashChange } = event as NavigateEvent;
      if (navigationType === "traverse" && !hashChange && event.cancelable && !mayLeave()) event.preventDefault();
    }
    const { navigation } = window as { navigation?: EventTarget };
    unsavedForms++;
    navigation?.addEventListener("navigate", onNavigate);
    window.addEventListener("beforeunload", onUnload);
    window.addEventListener("click", onClick, true);
    return () => {
      unsavedForms--;
      navigation?.removeEventListener("navigate", onNavigate);
      window.removeEventListener("beforeunload", onUnload);
      window.removeEventListener("click", onClick, true);
    };
  }, [isUnsaved]);
}
