"use client";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { Loading } from "./link";

/** Goes to another address from code. Draw `loading` somewhere, to show that it is on its way. */
export function useGo(): { go(href: string, options?: { scroll: boolean }): void; loading: ReactNode } {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  return {
    go: (href, options) => startTransition(() => router.push(href, options)),
    loading: <Loading isOn={isPending} />,
  };
}
