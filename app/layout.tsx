import "@fontsource-variable/source-sans-3/wght.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "./_styles/base.css";
import "./_styles/shell.css";
import "./_styles/controls.css";
import "./_styles/menus.css";
import "./_styles/figures.css";
import "./_styles/map.css";
import "./_styles/phone-tables.css";
import "./_styles/pages.css";
import "./_styles/corrections.css";
import "./_styles/print.css";
import "./_styles/report.css";
import "./_styles/plan.css";
import "./_styles/units.css";
import "./_styles/guide.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentPerson } from "@/lib/server/stores";
import { Rights } from "./_components/forms/rights";
import { FocusKeeper } from "./_components/shell/focus-keeper";
import { Masthead } from "./_components/shell/masthead";
import { seriesColorRules } from "./_view/color";

export const metadata: Metadata = { title: { default: "Runsheet", template: "%s · Runsheet" } };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const person = await currentPerson();
  return (
    <html lang="en">
      <head>
        <style>{seriesColorRules()}</style>
      </head>
      <body>
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <FocusKeeper />
        <Rights mayChange={person?.role === "administrator"}>
          <Masthead person={person} />
          <main id="content">{children}</main>
        </Rights>
      </body>
    </html>
  );
}
