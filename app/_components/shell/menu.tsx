"use client";
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from "react";

interface MenuProps {
  /** What the button shows. */
  summary: string;
  /** What the menu is for, where the button does not say. */
  label?: string;
  isSet?: boolean;
  /** Drawn only while it is open. */
  children: ReactNode;
}

const EDGE = 12;

/** A button that opens a panel below it. Escape, or a click or the keyboard going elsewhere, closes it. */
export function Menu({ summary, label = summary, isSet, children }: MenuProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [whole, panel] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  useEffect(() => {
    if (!isOpen) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (target instanceof Node && !whole.current?.contains(target)) setIsOpen(false);
    };
    const events = ["pointerdown", "focusin"];
    for (const name of events) document.addEventListener(name, closeIfOutside);
    return () => events.forEach((name) => document.removeEventListener(name, closeIfOutside));
  }, [isOpen, whole]);
  useLayoutEffect(() => {
    if (!panel.current || !whole.current) return;
    const beyond =
      window.scrollX +
      whole.current.getBoundingClientRect().left +
      panel.current.offsetWidth +
      EDGE -
      document.body.clientWidth;
    panel.current.style.setProperty("left", `${-Math.max(0, beyond)}px`);
  });
  return (
    <div
      ref={whole}
      className="menu"
      onKeyDown={({ key }) => {
        if (key !== "Escape") return;
        setIsOpen(false);
        whole.current?.querySelector("button")?.focus();
      }}
    >
      <button
        type="button"
        className={isSet ? "is-set" : undefined}
        aria-label={label === summary ? undefined : `${label}: ${summary}`}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        <span>{summary}</span>
      </button>
      {isOpen && (
        <div ref={panel} className="menu-panel" role="group" aria-label={label}>
          {children}
        </div>
      )}
    </div>
  );
}
