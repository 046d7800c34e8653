import type { ReactNode } from "react";
import { CONSEQUENCE_NAMES } from "@/lib/codes/topics";
import type { Filter } from "@/lib/stats/query/filter";
import type { CrewPractice, TrainingRow } from "@/lib/stats/questions/training/row";
import { formatDay } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatRate, NO_FIGURE } from "@/lib/text/numbers";
import { ActionForm } from "../_components/forms/action-form";
import { DataTable } from "../_components/tables/data-table";
import { CodeLinks } from "../_components/definitions/definition";
import { Link } from "../_components/page/link";
import type { View } from "../_view/view";
import { rateTopic } from "./actions";

function Types({ types }: { types: string[] }): ReactNode {
  return <CodeLinks codes={types.map((type) => ({ level: "type", key: type }))} />;
}

function Rating({ row }: { row: TrainingRow }): ReactNode {
  return (
    <ActionForm action={rateTopic} className="inline">
      <input type="hidden" name="topic" value={row.key} />
      <label className="check">
        Consequence
        <select name="consequence" defaultValue={row.consequence} aria-label={`Consequence of ${row.label}`}>
          {Object.entries(CONSEQUENCE_NAMES).map(([rating, name]) => (
            <option key={rating} value={rating}>
              {rating} {name}
            </option>
          ))}
        </select>
      </label>
      <button>Save the rating</button>
      <button name="off" value="true">
        Switch this topic off
      </button>
    </ActionForm>
  );
}

interface TopicItemProps {
  view: View;
  filter: Filter;
  row: TrainingRow;
  rank: number;
  /** Only the topic that is open brings its table of crews. */
  isOpen: boolean;
}

export function TopicItem({ view, filter, row, rank, isOpen }: TopicItemProps): ReactNode {
  const { key, label, calls, crews, signs } = row;
  const practiceTypes = row.types.filter((type) => !signs?.types.includes(type));
  const isShort = row.daysCovered > 0 && row.daysCovered < 365;
  const recordsLink = (crew?: CrewPractice): string =>
    view.link("/incidents", { ...filter, topic: key, ...(crew && { [crew.by]: [crew.key] }) });
  const crewGrid = gridOf<CrewPractice>(
    crews,
    [
      ["Shift or station", "text", (crew) => crew.label],
      ["Calls", "count", (crew) => crew.calls],
      ["Calls a year", "rate", (crew) => crew.callsPerYear],
      ["Last call", "day", (crew) => crew.lastCall],
    ],
    { links: (crew) => (crew.calls > 0 ? { 1: recordsLink(crew) } : undefined) },
  );
  return (
    <li id={key} className="topic">
      <span className="topic-rank">{rank}</span>
      <div>
        <h3>
          <Link
            href={view.link("/training", filter, { open: isOpen ? undefined : key })}
            scroll={false}
            aria-expanded={isOpen}
          >
            {label}
          </Link>
        </h3>
        {(!row.isOutsideRecords || row.group !== "the rest" || row.lastDrill) && <p>{row.reason}</p>}
      </div>
      <dl>
        <div>
          <dt>{isShort ? "Calls" : "Calls a year"}</dt>
          <dd>
            {calls > 0 ? (
              <Link href={recordsLink()}>{isShort ? formatCount(calls) : formatRate(row.callsPerYear)}</Link>
            ) : row.isOutsideRecords || row.daysCovered === 0 ? (
              NO_FIGURE
            ) : (
              0
            )}
          </dd>
        </div>
        <div>
          <dt>Last call</dt>
          <dd>{row.lastCall ? formatDay(row.lastCall) : NO_FIGURE}</dd>
        </div>
        <div>
          <dt>Consequence</dt>
          <dd>{CONSEQUENCE_NAMES[row.consequence]}</dd>
        </div>
      </dl>
      {isOpen && (
        <div className="topic-detail">
          <p>
            <strong>A drill might cover:</strong> {row.skills}.
          </p>
          {practiceTypes.length > 0 && (
            <p>
              <strong>NFIRS types that count as practice:</strong> <Types types={practiceTypes} />.
            </p>
          )}
          {signs && (
            <p>
              <strong>Related calls, not counted as practice:</strong> {signs.label}
              {signs.calls > 0 && (
                <>
                  {" "}
                  (
                  <Link href={view.link("/incidents", { ...filter, "topic-signs": key })}>
                    {counted(signs.calls, "call")}
                  </Link>
                  )
                </>
              )}
              . {signs.types.length > 0 && <Types types={signs.types} />}
            </p>
          )}
          <Rating row={row} />
          {crews.length > 0 && calls > 0 && <DataTable grid={crewGrid} label={`${label}, by shift and station`} />}
        </div>
      )}
    </li>
  );
}

export function SwitchedOff({ rows }: { rows: TrainingRow[] }): ReactNode {
  return (
    <section className="block">
      <h2>Switched off</h2>
      {rows.map(({ key, label, consequence }) => (
        <ActionForm key={key} action={rateTopic} className="inline">
          <input type="hidden" name="topic" value={key} />
          <input type="hidden" name="consequence" value={consequence} />
          {label}
          <button className="plain" aria-label={`Switch on ${label}`}>
            Switch on
          </button>
        </ActionForm>
      ))}
    </section>
  );
}
