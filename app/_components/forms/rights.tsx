"use client";
import { createContext, useContext, type ReactNode } from "react";

/** Whether the person may change anything. The server enforces that; this only keeps a page from offering what it would refuse. */
export const MayChange = createContext(true);

export function ForAdministrators({ children }: { children: ReactNode }): ReactNode {
  return useContext(MayChange) && children;
}

export function Rights({ mayChange, children }: { mayChange: boolean; children: ReactNode }): ReactNode {
  return <MayChange value={mayChange}>{children}</MayChange>;
}
