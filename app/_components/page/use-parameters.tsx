"use client";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useOptimistic, useTransition, type ReactNode } from "react";
import { Loading } from "./link";

/** An empty value removes its parameter. */
export type Changes = Record<string, string>;

/** Changes parameters of the page's address. A change made while another is on its way keeps both. */
export function useParameters(): { search: URLSearchParams; change(changes: Changes): void; loading: ReactNode } {
  const [path, router] = [usePathname(), useRouter()];
  const [query, setQuery] = useOptimistic(useSearchParams().toString());
  const [isPending, startTransition] = useTransition();
  function change(changes: Changes): void {
    const next = new URLSearchParams(query);
    for (const [name, value] of Object.entries({ after: "", before: "", ...changes })) {
      if (value === "") next.delete(name);
      else next.set(name, value);
    }
    startTransition(() => {
      setQuery(next.toString());
      router.push(next.size > 0 ? `${path}?${next}` : path, { scroll: false });
    });
  }
  return { search: new URLSearchParams(query), change, loading: <Loading isOn={isPending} /> };
}
