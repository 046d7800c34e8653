import type { ReactNode } from "react";
import { readSettings } from "@/db/settings";
import type { Person } from "@/lib/server/person";
import { shownStore } from "@/lib/server/stores";
import { FILTER_PARAMETERS } from "@/lib/stats/query/filter";
import { unitDataIn } from "@/lib/stats/query/unit-data";
import { lazy } from "@/lib/text/lazy";
import { explain } from "@/lib/text/refusal";
import { sectionOpenings } from "../../_view/sections";
import { Link } from "../page/link";
import { HelpLink } from "./help-link";
import { Navigation } from "./navigation";

interface Standing {
  name?: string | null;
  isDemo?: boolean;
  openings?: Record<string, string | null>;
  fault?: string;
}

async function standing({ role }: Person): Promise<Standing> {
  try {
    const store = await shownStore();
    const records = { store, isViewer: role !== "administrator", unitData: lazy(() => unitDataIn(store, {})) };
    return { name: readSettings(store).name, isDemo: store.isDemo, openings: sectionOpenings(records) };
  } catch (error) {
    return { fault: explain(error) };
  }
}

/** Says nothing of the department to someone who is not signed in. */
export async function Masthead({ person }: { person: Person | null }): Promise<ReactNode> {
  const { name, isDemo, openings = {}, fault } = person ? await standing(person) : {};
  const mayChange = person?.role === "administrator";
  return (
    <header className="masthead">
      {fault && (
        <p className="demo-banner" role="alert">
          {fault}
        </p>
      )}
      {isDemo && (
        <p className="demo-banner">
          <strong>Made-up data.</strong> This department does not exist.{" "}
          {mayChange && (
            <>
              <Link href="/import">Import your own records</Link> to replace it.
            </>
          )}
        </p>
      )}
      <div className="masthead-name">
        <Link href="/" className="wordmark">
          Runsheet
        </Link>
        {name ? <span>{name}</span> : mayChange && <Link href="/settings">Name your department</Link>}
        {person?.name && (
          <form method="post" action="/sign-out">
            {person.name}, {person.role} <button className="plain">Sign out</button>
          </form>
        )}
        {person && <HelpLink />}
      </div>
      {person && <Navigation filterNames={FILTER_PARAMETERS} openings={openings} />}
    </header>
  );
}
