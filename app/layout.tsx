import "@fontsource-variable/source-sans-3/wght.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "./_styles/base.css";
import "./_styles/shell.css";
import "./_styles/controls.css";
import "./_styles/figures.css";
import "./_styles/pages.css";
import "./_styles/print.css";
import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { readSettings } from "@/db/settings";
import { shownStore } from "@/lib/server/stores";
import { FILTER_PARAMETERS } from "@/lib/stats/filter";
import { Link } from "./_components/link";
import { Navigation } from "./_components/shell/navigation";
import { seriesColourRules } from "./_view/colour";

export const metadata: Metadata = { title: { default: "Runsheet", template: "%s · Runsheet" } };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await connection();
  const store = await shownStore();
  const { name } = readSettings(store);
  return (
    <html lang="en">
      <head>
        <style>{seriesColourRules()}</style>
      </head>
      <body>
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <header className="masthead">
          {store.isDemo && (
            <p className="demo-banner">
              <strong>Made-up data.</strong> This department does not exist.{" "}
              <Link href="/import">Import your own records</Link> to replace it.
            </p>
          )}
          <div className="masthead-name">
            <Link href="/" className="wordmark">
              Runsheet
            </Link>
            {name ? <span>{name}</span> : <Link href="/settings">Name your department</Link>}
          </div>
          <Navigation filterNames={FILTER_PARAMETERS} />
        </header>
        <main id="content">{children}</main>
      </body>
    </html>
  );
}
