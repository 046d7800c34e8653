"use client";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect, useOptimistic, useTransition, type ReactNode } from "react";
import { Loading } from "./link";

/** An empty value removes its parameter. */
export type Changes = Record<string, string>;

/** The last query asked for and not yet shown. Every menu on the page builds on it. */
let onItsWay: string | null = null;

function remember(query: string | null): void {
  onItsWay = query;
}

/** Changes parameters of the page's address. A change made while another is on its way keeps both. */
export function useParameters(): { search: URLSearchParams; change(changes: Changes): void; loading: ReactNode } {
  const [path, router] = [usePathname(), useRouter()];
  const [query, setQuery] = useOptimistic(useSearchParams().toString());
  const [isPending, startTransition] = useTransition();
  useEffect(() => {
    return isPending ? () => remember(null) : undefined;
  }, [isPending]);
  function change(changes: Changes): void {
    const next = new URLSearchParams(onItsWay ?? query);
    for (const [name, value] of Object.entries({ after: "", before: "", ...changes })) {
      if (value === "") next.delete(name);
      else next.set(name, value);
    }
    remember(next.toString());
    startTransition(() => {
      setQuery(next.toString());
      router.push(next.size > 0 ? `${path}?${next}` : path, { scroll: false });
    });
  }
  return { search: new URLSearchParams(query), change, loading: <Loading isOn={isPending} /> };
}
