import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Method } from "@/app/_components/figures/method";
import { TrendFigure } from "@/app/_components/figures/trend-figure";
import { ActionForm } from "@/app/_components/forms/action-form";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Heading } from "@/app/_components/page/heading";
import { Notice } from "@/app/_components/page/notice";
import { DataTable } from "@/app/_components/tables/data-table";
import { Parts } from "@/app/_view/choice";
import { filteredPage, type PageProps } from "@/app/_view/page-of";
import type { View } from "@/app/_view/view";
import { extentOf } from "@/lib/stats/query/coverage";
import { parseFilter } from "@/lib/stats/query/filter";
import { programs, type JudgedProgram } from "@/lib/stats/questions/programs/programs";
import { targetParameters, targetWords } from "@/lib/stats/questions/programs/target";
import {
  programCountsGrid,
  PROGRAMS_METHOD,
  programSentence,
  PROGRAM_VERDICTS,
} from "@/lib/stats/questions/programs/words";
import { formatDay } from "@/lib/text/calendar";
import { forgetProgram, recordProgram } from "./actions";

export const metadata: Metadata = { title: "Programs" };

function ProgramResult({ view, program }: { view: View; program: JudgedProgram }): ReactNode {
  const { name, start, verdict, comparison } = program;
  const target = parseFilter(program.target);
  return (
    <section className="pair" aria-label={name}>
      <div className="block">
        <h2>{name}</h2>
        <p className="source">
          Start: {formatDay(start)}. Target: {program.targetWords}.
        </p>
        <p>
          <strong>{PROGRAM_VERDICTS[verdict]}.</strong> {programSentence(program)}
        </p>
        {comparison && (
          <>
            <DataTable
              grid={programCountsGrid(program, (span) => view.link("/incidents", { ...target, ...span }))}
              label={`Before and after ${name}`}
            />
            {comparison.skipsLastYear && (
              <p className="source">The year just before the start is skipped, in case it was an unusually bad one.</p>
            )}
            <Method lines={PROGRAMS_METHOD} label="How this is judged" />
          </>
        )}
        <ForAdministrators>
          <ActionForm
            action={forgetProgram}
            className="inline"
            confirm={`Remove the program “${name}”? No call is changed.`}
          >
            <input type="hidden" name="name" value={name} />
            <button className="plain" aria-label={`Remove ${name}`}>
              Remove
            </button>
          </ActionForm>
        </ForAdministrators>
      </div>
      {verdict !== "no-target" && (
        <TrendFigure
          view={view}
          filter={{ ...target, ...extentOf(view.coverage.spans) }}
          period="quarter"
          height={240}
          marked={[program]}
        />
      )}
    </section>
  );
}

function NewProgram({ view }: { view: View }): ReactNode {
  const target = targetParameters(view.filter);
  return (
    <section className="block">
      <h2>Record a program</h2>
      <p className="source">
        A program is any effort to prevent calls, such as smoke alarm visits in one neighborhood. First use the filters
        at the top of the page to pick the calls that it aims at.
      </p>
      <p>
        Target: <strong>{targetWords(target)}</strong>
      </p>
      <ActionForm action={recordProgram} className="inline" clears>
        <input type="hidden" name="target" value={String(new URLSearchParams(target))} />
        <label className="check">
          Program name
          <input name="name" required maxLength={80} />
        </label>
        <label className="check">
          Start date
          <input name="start" type="date" required />
        </label>
        <button className="primary">Record the program</button>
      </ActionForm>
    </section>
  );
}

export default function ProgramsPage(props: PageProps): Promise<ReactNode> {
  return filteredPage("/properties/programs", props, (view) => {
    const { rows } = programs(view.store);
    return (
      <>
        <Heading title="Properties">Each program is judged on its own target and dates, whatever the filter.</Heading>
        <Parts view={view} of="Properties" />
        {rows.map((program) => (
          <ProgramResult key={program.name} view={view} program={program} />
        ))}
        {view.isViewer ? (
          rows.length === 0 && <Notice>There is no program to show.</Notice>
        ) : (
          <NewProgram view={view} />
        )}
      </>
    );
  });
}
