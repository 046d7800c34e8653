// One import, from files to the committed store. It is one transaction: all of it is stored, or none.
import { eq } from "drizzle-orm";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { statSync } from "node:fs";
import { classifyByPolicy } from "@/db/dispatch-classes";
import { departmentNames, imports, sources as sourceTable } from "@/db/schema/imports";
import type { Store } from "@/db/store";
import { classOfPhrase } from "@/lib/codes/dispatch/classify";
import { formatDay, today, type DaySpan } from "@/lib/text/calendar";
import { counted, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import type { Input } from "./bytes/input";
import { Scratch } from "./bytes/scratch";
import { listDepartments, newDepartmentNote, readAliases } from "./edits/departments";
import { listRejections, recalledColumns, recordOverlaps, type Rejection } from "./history/history";
import type { Counts } from "./result/counts";
import { recognize } from "./formats/recognize";
import type { ImportOptions, Source, SourcePreview } from "./source";
import { Summing } from "./store/summing";
import { Writer } from "./store/writer";
import { ReadingThread } from "./thread/reading-thread";
import { resolveTimeZone } from "./store/time-zone";
import { acquireWriteLock } from "./store/write-lock";
import { cellText, detached, remembering } from "./values/cell";
import { Clock } from "./values/clock";

export interface ImportResult extends Counts {
  rows: number;
  deleted: number;
  warnings: string[];
  /** Null for a dry run. */
  importId: number | null;
  timeZone: string;
  dates: DaySpan | null;
  sources: SourcePreview[];
  /** The names of the columns that were not read, each once. */
  unused: string[];
  /** The first thousand. All are kept with the import. */
  rejections: Rejection[];
}

export interface ImportProgress {
  stage: "waiting" | "reading" | "summing";
  /** From 0 to 1. */
  done: number;
  rows: number;
}

export interface ImportWatcher {
  /** The zone for a store that has none, where the user named none. */
  localTimeZone?: string;
  /** Where temporary files go. */
  scratchFolder?: string;
  /** The size from which the files are read on a thread of their own. */
  threadFromBytes?: number;
  /** Stops the import, which then stores nothing. */
  signal?: AbortSignal;
  onSources?(sources: SourcePreview[]): void;
  onProgress?(progress: ImportProgress): void;
}

/** What an import must let go of, however it ends. */
interface Held {
  scratch: Scratch;
  thread?: ReadingThread;
}

/** Below this, starting a thread takes longer than it saves. */
const THREAD_FROM_BYTES = 4e6;

function previewOf({ name, format, table, unused, problem }: Source): SourcePreview {
  return { name, format, table, unused, problem };
}

interface Reading {
  rows: number;
  dates: DaySpan | null;
  departments: Set<string>;
  unnumbered: number;
  aliases: Map<string, string>;
  /** The dispatch types met that are phrases of the dispatch policy. */
  phrases: Set<string>;
}

const isPolicyPhrase = remembering((text) => classOfPhrase(text) !== null);

async function readSource(source: Source, writer: Writer, reading: Reading, onBatch: () => void): Promise<void> {
  for await (const entries of source.entries()) {
    for (const entry of entries) {
      if ("scope" in entry) {
        const { alarmDate, department, numberKey, dispatchType } = entry.record;
        if (dispatchType !== null && isPolicyPhrase(dispatchType)) reading.phrases.add(dispatchType);
        reading.dates ??= { from: alarmDate, to: alarmDate };
        if (alarmDate < reading.dates.from) reading.dates.from = alarmDate;
        if (alarmDate > reading.dates.to) reading.dates.to = alarmDate;
        if (!reading.departments.has(department)) reading.departments.add(detached(department));
        if (numberKey === "") reading.unnumbered++;
      }
      if (reading.aliases.size > 0 && "record" in entry)
        entry.record.department = reading.aliases.get(entry.record.department) ?? entry.record.department;
    }
    writer.write(entries);
    reading.rows += entries.length;
    onBatch();
  }
  writer.endRun();
}

/** Refuses an import that would store nothing, with the likeliest cause. */
function checkUseful({ rows }: Reading, counts: Counts, options: ImportOptions, [first]: Rejection[]): void {
  if (rows === 0) throw new Refusal("There are no rows to import.");
  if (options.only && counts.skipped === rows)
    throw new Refusal(`None of the ${counted(rows, "row")} belongs to ${options.only}. Check the state and the FDID.`);
  if (first && counts.rejected === rows)
    throw new Refusal(`No row could be used. Line ${first.line} of ${first.file}: ${first.reason}`);
}

function closingNotes(store: Store, { dates, unnumbered }: Reading, writer: Writer, importId: number): string[] {
  const notes = [];
  if (dates && dates.to > today() && Date.parse(dates.to) - Date.now() > 86_400_000)
    notes.push(`Some calls are dated in the future, up to ${formatDay(dates.to)}. Check their dates.`);
  if (unnumbered > 0 && dates) {
    const sharesDays = store.sqlite
      .prepare(
        "select 1 from incidents join sources on sources.id = source_id where alarm_date between :from and :to and import_id <> :importId limit 1",
      )
      .get({ ...dates, importId });
    const risk =
      sharesDays && writer.counts.added > 0
        ? " The store already holds calls from these days: any for which this file gives another value will be there twice."
        : "";
    notes.push(
      `${counted(unnumbered, "row has", "rows have")} no incident number, and so ${unnumbered === 1 ? "is" : "are"} known by content alone. A corrected copy would count as a new call.${risk}`,
    );
  }
  return notes;
}

async function importWithin(
  store: Store,
  inputs: Input[],
  options: ImportOptions,
  watcher: ImportWatcher,
  held: Held,
): Promise<ImportResult> {
  const [{ db }, { scratch }] = [store, held];
  const warnings: string[] = [];
  const clock = new Clock(resolveTimeZone(store, options.timeZone, watcher.localTimeZone, warnings));
  const recalled = recalledColumns(store);
  const files = inputs.flatMap(({ path, name }) => (path ? [{ path, name }] : []));
  const isLarge =
    files.length === inputs.length &&
    sum(files.map(({ path }) => statSync(path).size)) >= (watcher.threadFromBytes ?? THREAD_FROM_BYTES);
  if (isLarge)
    held.thread = new ReadingThread({
      files,
      options,
      timeZone: clock.timeZone,
      scratchFolder: scratch.ownFolder(),
      recalled,
    });
  const sources = await (held.thread?.sources(warnings) ??
    recognize(inputs, { options, clock, scratch, recall: (key) => recalled.get(key) ?? null }, warnings));
  watcher.onSources?.(sources.map(previewOf));
  const problem = sources.find((source) => source.problem)?.problem;
  if (problem) throw new Refusal(problem);

  const storedDepartments = listDepartments(store);
  const importId = db
    .insert(imports)
    .values({ importedAt: new Date().toISOString(), warnings: [] })
    .returning()
    .get().id;
  const writer = new Writer(store, importId, clock, isLarge);
  const summing = options.dryRun ? null : new Summing(store, writer);
  const reading: Reading = {
    rows: 0,
    dates: null,
    departments: new Set(),
    unnumbered: 0,
    aliases: readAliases(store),
    phrases: new Set(),
  };
  for (const [index, source] of sources.entries()) {
    const { name, format, choice, remarks } = source;
    const row = db
      .insert(sourceTable)
      .values({ importId, name, format, headerKey: choice?.headerKey, chosenColumns: choice?.columns })
      .returning()
      .get();
    writer.beginSource(row.id, remarks);
    await readSource(source, writer, reading, () => {
      summing?.afterBatch();
      watcher.signal?.throwIfAborted();
      watcher.onProgress?.({
        stage: "reading",
        done: (index + source.progress()) / sources.length,
        rows: reading.rows,
      });
    });
    warnings.push(...remarks.list().map((remark) => (sources.length > 1 ? `${name}: ${remark}` : remark)));
    for (const [department, title] of source.departmentNames) {
      if (reading.departments.has(department))
        db.insert(departmentNames)
          .values({ department, name: title })
          .onConflictDoUpdate({ target: departmentNames.department, set: { name: title } })
          .run();
    }
  }
  writer.finish();
  const { counts, deleted } = writer;
  const { rows, dates } = reading;
  const rejections = listRejections(store, importId, 1000);
  if (sum(Object.values(counts)) !== rows)
    throw new Error(`the import's counts, ${JSON.stringify(counts)}, do not add up to its ${rows} rows`);
  checkUseful(reading, counts, options, rejections);
  warnings.push(...closingNotes(store, reading, writer, importId));
  warnings.push(...newDepartmentNote(store, storedDepartments, reading.departments));

  if (summing) {
    watcher.onProgress?.({ stage: "summing", done: 1, rows });
    classifyByPolicy(store, reading.phrases);
    summing.finish();
    recordOverlaps(store, importId, writer.metSources);
    db.update(imports)
      .set({ rows, ...counts, deleted, firstDate: dates?.from, lastDate: dates?.to, warnings })
      .where(eq(imports.id, importId))
      .run();
  }
  return {
    rows,
    ...counts,
    deleted,
    warnings,
    importId: options.dryRun ? null : importId,
    timeZone: clock.timeZone,
    dates,
    sources: sources.map(previewOf),
    unused: [...new Set(sources.flatMap(({ table, unused }) => table?.unused ?? unused ?? []))],
    rejections,
  };
}

/** A dry run does all the same work and then rolls it back, so its counts are exactly those of the import. */
export async function runImport(
  store: Store,
  inputs: Input[],
  options: ImportOptions = {},
  watcher: ImportWatcher = {},
): Promise<ImportResult> {
  const held: Held = { scratch: new Scratch(watcher.scratchFolder) };
  await acquireWriteLock(store, () => watcher.onProgress?.({ stage: "waiting", done: 0, rows: 0 }), watcher.signal);
  try {
    const department = options.department === undefined ? undefined : cellText(options.department);
    const result = await importWithin(store, inputs, { ...options, department }, watcher, held);
    await letEventsIn();
    watcher.signal?.throwIfAborted();
    if (!options.dryRun) store.sqlite.exec("commit");
    return result;
  } finally {
    if (store.sqlite.inTransaction) store.sqlite.exec("rollback");
    await held.thread?.stop();
    held.scratch.release();
  }
}
