import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DocPage } from "./doc-page";

export const metadata: Metadata = { title: "Guide" };

export default function FirstDayPage(): ReactNode {
  return <DocPage address="/guide" />;
}
