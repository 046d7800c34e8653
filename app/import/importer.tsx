"use client";
import type { ReactNode } from "react";
import type { Field } from "@/lib/import/record/inputs";
import { layoutsOf } from "@/lib/import/result/layouts";
import type { ImportOptions } from "@/lib/import/source";
import type { UploadState } from "@/lib/server/uploads";
import { counted } from "@/lib/text/numbers";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { focusOn } from "../_components/shell/focus-keeper";
import { ColumnChooser } from "./column-chooser";
import { ColumnReview } from "./column-review";
import { DropZone } from "./drop-zone";
import { KeepChooser } from "./keep-chooser";
import { Options } from "./options";
import { Result } from "./result";
import { useUpload, type UploadControl } from "./use-upload";

function Progress({ words, done }: { words: string; done: number | undefined }): ReactNode {
  return (
    <p className="progress" role="status">
      <progress value={done} aria-label={words} /> {words}
    </p>
  );
}

function progressWords({ stage, progress }: UploadState): string {
  if (progress?.stage === "waiting") return "Waiting for another import to finish";
  if (progress?.stage === "summing") return "Adding up";
  return `${stage === "importing" ? "Importing" : "Checking"}${progress?.rows ? `: ${counted(progress.rows, "row")}` : ""}`;
}

function Preview({
  state,
  control,
  hasTimeZone,
}: {
  state: UploadState;
  control: UploadControl;
  hasTimeZone: boolean;
}): ReactNode {
  const { stage, options, result, problem, progress, sources = [] } = state;
  const isLocked = stage === "importing";
  const preview = (changes: ImportOptions): void => control.run({ ...options, ...changes, dryRun: true });
  const choose = (names: string[], field: Field, choice: string): void =>
    preview({
      mapBySource: {
        ...options.mapBySource,
        ...Object.fromEntries(names.map((name) => [name, { ...options.mapBySource?.[name], [field]: choice }])),
      },
    });
  const layouts = layoutsOf(sources);
  return (
    <section className="block" aria-label="Preview">
      <h2 ref={focusOn}>
        {isLocked ? "Importing" : "Preview of"} {state.files.join(", ")}
      </h2>
      <p className="source">
        {isLocked
          ? "The other pages show the old figures until this has finished. You can leave this page meanwhile."
          : "Nothing is stored yet."}
      </p>
      {problem && <Notice tone="fault">{problem}</Notice>}
      {result && (
        <Result
          result={result}
          removal={{ isAsked: options.removeAbsent ?? false, onChange: (removeAbsent) => preview({ removeAbsent }) }}
        />
      )}
      {!result && !problem && (
        <Progress words={progressWords(state)} done={progress?.stage === "reading" ? progress.done : undefined} />
      )}
      {(result || problem) &&
        layouts.map((layout) => (
          <ColumnReview
            key={layout.names[0]}
            layout={layout}
            isOneOfSeveral={layouts.length > 1}
            isLocked={isLocked}
            onChoose={(field, choice) => choose(layout.names, field, choice)}
          />
        ))}
      <KeepChooser
        sources={sources}
        keep={options.keep ?? []}
        isLocked={isLocked}
        onChange={(keep) => preview({ keep })}
      />
      <div className="toolbar start">
        {!isLocked && (
          <button
            type="button"
            className="primary"
            disabled={!result}
            onClick={() => control.run({ ...options, dryRun: false })}
          >
            Import
          </button>
        )}
        <button type="button" onClick={control.cancel}>
          {problem ? "Choose another file" : "Cancel"}
        </button>
      </div>
      <Options
        options={options}
        timeZone={hasTimeZone ? null : Intl.DateTimeFormat().resolvedOptions().timeZone}
        isOpen={
          !hasTimeZone || (result?.departments ?? 0) > 1 || options.only !== undefined || options.times !== undefined
        }
        isLocked={isLocked}
        onChange={preview}
      />
      {sources.map(({ name, format, table }, index) => (
        <details key={name + index} open={index === 0 || Boolean(sources[index]?.problem)}>
          <summary>
            {name}: {format}
          </summary>
          {table ? (
            <ColumnChooser
              table={table}
              choices={options.mapBySource?.[name] ?? {}}
              isLocked={isLocked}
              onChoose={(field, choice) => choose([name], field, choice)}
            />
          ) : (
            <p>Runsheet already knows this kind of file, so there are no columns to choose or keep.</p>
          )}
        </details>
      ))}
    </section>
  );
}

interface ImporterProps {
  running: UploadState | undefined;
  hasTimeZone: boolean;
  undoneIds: number[];
}

export function Importer({ running, hasTimeZone, undoneIds }: ImporterProps): ReactNode {
  const control = useUpload(running);
  const { state, sent, failure } = control;
  const isOver = !state || state.stage === "imported" || state.stage === "cancelled";
  const stored =
    state?.stage === "imported" && !undoneIds.includes(state.result?.importId ?? 0) ? state.result : undefined;
  return (
    <>
      {failure && <Notice tone="fault">{failure}</Notice>}
      {state?.stage === "cancelled" && <Notice tone="good">Nothing was stored.</Notice>}
      {stored && (
        <section className="block" aria-label="Result">
          <h2 ref={focusOn}>
            {stored.isNothingNew ? "Nothing new in" : "Imported"} {state?.files.join(", ")}
          </h2>
          <Result result={stored} />
          <div className="toolbar start">
            <Link href="/" className="button primary">
              See the overview
            </Link>
          </div>
        </section>
      )}
      {sent !== null && (
        <div className="toolbar start">
          <Progress words="Reading the files" done={sent} />
          <button type="button" onClick={control.cancel}>
            Cancel
          </button>
        </div>
      )}
      {isOver ? (
        sent === null && <DropZone onFiles={control.send} />
      ) : (
        <Preview key={state.id} state={state} control={control} hasTimeZone={hasTimeZone} />
      )}
    </>
  );
}
