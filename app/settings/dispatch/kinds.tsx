import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { SearchForm } from "@/app/_components/forms/search-form";
import { Link } from "@/app/_components/page/link";
import { Notice } from "@/app/_components/page/notice";
import { Tabs } from "@/app/_components/page/tabs";
import { KIND_KEYS, KINDS } from "@/lib/codes/kinds";
import { parametersOf, type Parameters } from "@/lib/stats/query/filter";
import { sortedShare, type Wording } from "@/lib/stats/questions/wordings";
import type { DaySpan } from "@/lib/text/calendar";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";
import { saveKinds } from "./actions";
import { KindRow } from "./kind-row";
import { pageOfWordings } from "./paging";

interface List {
  key: string;
  label: string;
  holds(wording: Wording): boolean;
}

const ALL: List = { key: "all", label: "All", holds: () => true };
const LISTS: List[] = [
  ALL,
  { key: "no-kind", label: "Needs a kind", holds: ({ kind, untyped }) => kind === null && untyped > 0 },
  { key: "suggested", label: "Suggestions", holds: ({ suggestion }) => suggestion !== null },
  { key: "chosen", label: "Your choices", holds: ({ isConfirmed, counting }) => isConfirmed || counting !== undefined },
];

const KIND_LABELS = Object.fromEntries(KIND_KEYS.map((key) => [key, KINDS[key].label]));

function headingOf(all: Wording[]): string {
  const { calls, sorted } = sortedShare(all);
  return calls === 0
    ? "Incident types, not dispatch wording, decide the kind of these calls"
    : `${formatShare(sorted / calls)} of ${counted(calls, "call")} with no incident type can be sorted by dispatch wording`;
}

interface KindsProps {
  all: Wording[];
  /** The dates of all records, for the links to a wording's own. */
  dates: DaySpan | null;
  parameters: Parameters;
}

export function Kinds({ all, dates, parameters: { show, skip, search = "" } }: KindsProps): ReactNode {
  const shown = LISTS.find(({ key }) => key === show) ?? ALL;
  const found = all.filter(({ dispatchType }) => dispatchType.toLowerCase().includes(search.trim().toLowerCase()));
  const { rows, next } = pageOfWordings(found.filter(shown.holds), skip);
  const hrefOf = ({ key }: List, more: Record<string, string> = {}): string =>
    `/settings/dispatch?${new URLSearchParams({ show: key, ...more })}`;
  const kept: Record<string, string> = search ? { search } : {};
  return (
    <section className="block">
      <h2>{headingOf(all)}</h2>
      <p className="source">
        When a call has no incident type, Runsheet sorts it into a kind of call (medical, alarm and so on) by its
        dispatch wording, using rules that an AI model drafted. Change any that are wrong. You can also mark test calls
        and move-ups as not a call, and mark aid given. Your choices apply to past and future imports, and never
        override a report’s own type or aid.
      </p>
      <div className="toolbar">
        <Tabs
          label="Show"
          tabs={LISTS.map((list) => ({
            label: `${list.label} (${formatCount(found.filter(list.holds).length)})`,
            href: hrefOf(list, kept),
            isCurrent: list === shown,
          }))}
        />
        <SearchForm href={hrefOf(shown)} value={search} label="Search the wordings" placeholder="Wording" />
      </div>
      <ActionForm
        action={saveKinds}
        bar={
          <>
            {rows.length > 0 && <button className="primary">Save changes</button>}
            {next !== null && <Link href={hrefOf(shown, { ...kept, skip: String(next) })}>Less frequent wordings</Link>}
          </>
        }
      >
        {rows.length === 0 && <Notice>No wording is in this list.</Notice>}
        <div className="wordings">
          {rows.map((wording) => (
            <KindRow
              key={[wording.dispatchType, wording.kind, wording.isConfirmed, wording.counting].join(" ")}
              wording={wording}
              kinds={KIND_LABELS}
              href={`/incidents?${new URLSearchParams(parametersOf({ ...dates, "dispatch-type": [wording.dispatchType] }))}`}
            />
          ))}
        </div>
      </ActionForm>
    </section>
  );
}
