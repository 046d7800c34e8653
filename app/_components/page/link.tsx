"use client";
import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** A line across the top of the window while the next page is on its way. */
export function Loading({ isOn }: { isOn: boolean }): ReactNode {
  return isOn && <span className="loading" role="status" aria-label="Loading" />;
}

function LinkLoading(): ReactNode {
  return <Loading isOn={useLinkStatus().pending} />;
}

/** Never prefetches: a page holds hundreds of links, and each would be a round of queries. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LinkLoading />
    </NextLink>
  );
}
