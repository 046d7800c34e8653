import type { ReactNode } from "react";
import { readSettings } from "@/db/settings";
import type { Person } from "@/lib/server/person";
import { shownStore } from "@/lib/server/stores";
import { FILTER_PARAMETERS } from "@/lib/stats/query/filter";
import { explain } from "@/lib/text/refusal";
import { Link } from "../page/link";
import { Navigation } from "./navigation";

async function standing(): Promise<{ name?: string | null; isDemo?: boolean; fault?: string }> {
  try {
    const store = await shownStore();
    return { name: readSettings(store).name, isDemo: store.isDemo };
  } catch (error) {
    return { fault: explain(error) };
  }
}

/** Says nothing of the department to someone who is not signed in. */
export async function Masthead({ person }: { person: Person | null }): Promise<ReactNode> {
  const { name, isDemo, fault } = person ? await standing() : {};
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
      </div>
      {person && <Navigation filterNames={FILTER_PARAMETERS} />}
    </header>
  );
}
