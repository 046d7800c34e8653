// One import, from files to the committed store. It is one transaction: all of it is stored, or none.
import { eq } from "drizzle-orm";
import { setImmediate as letEventsIn } from "node:timers/promises";
import { statSync } from "node:fs";
import { classifyByPolicy } from "@/db/dispatch-classes";
import { listKeptColumns } from "@/db/kept-columns";
import { departmentNames, imports, sources as sourceTable } from "@/db/schema/imports";
import { sortNewWordings } from "@/db/sort-wordings";
import type { Store } from "@/db/store";
import type { DaySpan } from "@/lib/text/calendar";
import { counted, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import type { Input } from "./bytes/input";
import { Scratch } from "./bytes/scratch";
import { LiftedCorrections } from "./corrections/lifted";
import { correctionNotes } from "./corrections/notes";
import { listDepartments, newDepartmentNote, readAliases } from "./edits/departments";
import { hasOtherNews } from "./history/novelty";
import { Keeping } from "./kept/keeping";
import { Reading } from "./reading";
import { closingNotes } from "./result/closing-notes";
import { forgetImport, listRejections, recalledColumns, recordOverlaps, type Rejection } from "./history/history";
import type { Counts } from "./result/counts";
import { lossOf, importedMix, type MixRow } from "./result/mix";
import { recognize } from "./formats/recognize";
import type { Entry, ImportOptions, ReadingContext, Source, SourcePreview } from "./source";
import { AbsentCalls } from "./store/absent";
import { EarlySync } from "./store/early-sync";
import { Ledger } from "./store/ledger";
import { READER_VERSION } from "./store/reconcile/rereading";
import { unifySpellings } from "./store/spellings";
import { Summing } from "./store/summing";
import { Writer } from "./store/writer";
import { ReadingThread } from "./thread/reading-thread";
import { resolveTimeZone } from "./store/time-zone";
import { acquireWriteLock } from "./store/write-lock";
import { cellText } from "./values/cell";
import { Clock } from "@/lib/text/clock";

export interface ImportResult extends Counts {
  rows: number;
  deleted: number;
  /** The stored calls of the files' departments and dates that the files lack. */
  absent: number;
  warnings: string[];
  /** Null for a dry run, and where there is nothing new. */
  importId: number | null;
  /** The store holds all that the files do, so the history gets no entry. */
  isNothingNew: boolean;
  timeZone: string;
  dates: DaySpan | null;
  sources: SourcePreview[];
  /** The names of the columns that were not read, each once. */
  unused: string[];
  /** The files' calls by kind. Null for a large import that is stored, where it would take a further pass. */
  mix: MixRow[] | null;
  /** Their loss, without aid given. Null where they give none, and where `mix` is null. */
  loss: number | null;
  /** How many departments the rows that were read name. */
  departments: number;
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
  /** What it writes is stored with the import, or not at all. */
  beforeCommit?(): void;
}

/** What an import must let go of, however it ends. */
interface Held {
  scratch: Scratch;
  thread?: ReadingThread;
  sync: EarlySync;
}

/** Below this, starting a thread takes longer than it saves. */
const THREAD_FROM_BYTES = 4e6;

/** Some 16 MB of a text file. */
const BATCHES_A_SYNC = 500;

function previewOf({ name, format, table, unused, problem }: Source): SourcePreview {
  return { name, format, table, unused, problem };
}

/** Refuses an import that would store nothing, with the likeliest cause. */
function checkUseful(rows: number, counts: Counts, options: ImportOptions, [first]: Rejection[]): void {
  if (options.pull || (rows === 0 && options.isFolder)) return;
  if (rows === 0) throw new Refusal("There are no rows to import.");
  if (options.only && counts.skipped === rows)
    throw new Refusal(`None of the ${counted(rows, "row")} belongs to ${options.only}. Check the state and the FDID.`);
  if (first && counts.rejected === rows)
    throw new Refusal(`No row could be used. Line ${first.line} of ${first.file}: ${first.reason}`);
}

/** Refuses a choice that no file could follow, so that it is not taken to have worked. */
function checkChoicesApply([first, ...others]: Source[], { map = {}, times }: ImportOptions): void {
  if (!first || [first, ...others].some(({ table }) => table) || (!times && Object.keys(map).length === 0)) return;
  throw new Refusal(
    `${first.name} has a fixed layout (${first.format}), so its ${times ? "times cannot be read another way" : "columns cannot be chosen"}.`,
  );
}

async function findSources(
  store: Store,
  inputs: Input[],
  context: Omit<ReadingContext, "recall" | "scratch">,
  watcher: ImportWatcher,
  held: Held,
  warnings: string[],
): Promise<Source[]> {
  const [{ options, clock }, { scratch }] = [context, held];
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
  checkChoicesApply(sources, options);
  return sources;
}

/** Returns what must be said of each source, and of two that disagree. */
async function writeSources(
  store: Store,
  sources: Source[],
  ledger: Ledger,
  clock: Clock,
  reading: Reading,
  corrections: LiftedCorrections,
  onBatch: (entries: Entry[], done: number) => void,
): Promise<string[]> {
  const [notes, names] = [[] as string[], new Map<number, string>()];
  for (const [index, source] of sources.entries()) {
    const { name, format, choice, remarks } = source;
    const { id } = store.db
      .insert(sourceTable)
      .values({
        importId: ledger.importId,
        name,
        format,
        headerKey: choice?.headerKey,
        chosenColumns: choice?.columns,
        readerVersion: READER_VERSION,
      })
      .returning()
      .get();
    names.set(id, name);
    ledger.beginSource(id);
    reading.beginSource();
    const writer = new Writer(store, ledger, clock, source, corrections);
    for await (const entries of source.entries()) {
      reading.take(entries);
      writer.write(entries);
      onBatch(entries, (index + source.progress()) / sources.length);
    }
    writer.finish();
    notes.push(...remarks.list().map((remark) => (sources.length > 1 ? `${name}: ${remark}` : remark)));
  }
  return [...notes, ...ledger.disagreements.list(names)];
}

function storeDepartmentNames({ db }: Store, sources: Source[], reading: Reading): void {
  for (const [department, name] of sources.flatMap((source) => [...source.departmentNames])) {
    if (reading.departments.has(department))
      db.insert(departmentNames)
        .values({ department, name })
        .onConflictDoUpdate({ target: departmentNames.department, set: { name } })
        .run();
  }
}

async function importWithin(
  store: Store,
  inputs: Input[],
  options: ImportOptions,
  watcher: ImportWatcher,
  held: Held,
): Promise<ImportResult> {
  const { db } = store;
  const warnings = [...(options.pull?.notes ?? [])];
  const clock = new Clock(resolveTimeZone(store, options.timeZone, watcher.localTimeZone, warnings));
  const sources = await findSources(store, inputs, { options, clock }, watcher, held, warnings);
  const keeping = new Keeping(sources, options.keep);

  const storedDepartments = listDepartments(store);
  const importId = db
    .insert(imports)
    .values({ importedAt: new Date().toISOString(), warnings: [] })
    .returning()
    .get().id;
  const corrections = new LiftedCorrections(store);
  const ledger = new Ledger(store, importId, sum(inputs.map(({ size }) => size ?? 0)));
  const summing = options.dryRun ? null : new Summing(store, ledger, corrections.months());
  const reading = new Reading(readAliases(store));
  let batches = 0;
  const notes = await writeSources(store, sources, ledger, clock, reading, corrections, (entries, done) => {
    keeping.take(entries);
    summing?.afterBatch();
    if (summing && ++batches % BATCHES_A_SYNC === 0) held.sync.start();
    watcher.signal?.throwIfAborted();
    watcher.onProgress?.({ stage: "reading", done, rows: reading.rows });
  });
  ledger.finish();
  const [{ counts }, { rows, dates }] = [ledger, reading];
  const rejections = listRejections(store, importId, 1000);
  if (sum(Object.values(counts)) !== rows)
    throw new Error(`the import's counts, ${JSON.stringify(counts)}, do not add up to its ${rows} rows`);
  checkUseful(rows, counts, options, rejections);
  const absent = options.pull ? null : new AbsentCalls(store, ledger, reading);
  warnings.push(...keeping.finish(store, importId), ...notes, ...(absent?.resolve(options) ?? []));
  const reapplied = corrections.reapply();
  for (const date of reapplied.dates) ledger.changedDates.add(date);
  warnings.push(...correctionNotes(reapplied), ...closingNotes(store, reading, ledger));
  warnings.push(...newDepartmentNote(store, storedDepartments, reading.departments));
  const { deleted } = ledger;
  const isNothingNew = counts.added === 0 && !hasOtherNews(store, importId);

  if (summing) {
    watcher.onProgress?.({ stage: "summing", done: 1, rows });
    storeDepartmentNames(store, sources, reading);
    classifyByPolicy(store, reading.phrases);
    summing.finish();
    if (reading.hasWordings) sortNewWordings(store.sqlite);
    warnings.push(...unifySpellings(store, counts.updated + deleted + reapplied.dates.size > 0));
    if (isNothingNew) forgetImport(store, importId);
    else {
      recordOverlaps(store, importId, ledger.metSources);
      db.update(imports)
        .set({ rows, ...counts, deleted, firstDate: dates?.from, lastDate: dates?.to, warnings })
        .where(eq(imports.id, importId))
        .run();
    }
  }
  const [isTallied, isInFiles] = [!held.thread || options.dryRun, (id: number): boolean => ledger.isMet(id)];
  return {
    rows,
    ...counts,
    deleted,
    absent: absent?.calls.length ?? 0,
    warnings,
    importId: options.dryRun || isNothingNew ? null : importId,
    isNothingNew,
    timeZone: clock.timeZone,
    dates,
    sources: sources.map(previewOf),
    unused: [...new Set(sources.flatMap(({ table, unused }) => table?.unused ?? unused ?? []))],
    mix: isTallied ? importedMix(store, dates, isInFiles) : null,
    loss: isTallied ? lossOf(store, dates, isInFiles) : null,
    departments: reading.departments.size,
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
  const held: Held = { scratch: new Scratch(watcher.scratchFolder), sync: new EarlySync(store) };
  await acquireWriteLock(store, () => watcher.onProgress?.({ stage: "waiting", done: 0, rows: 0 }), watcher.signal);
  try {
    const department = options.department === undefined ? undefined : cellText(options.department);
    const isFolder = options.isFolder || inputs.length > 1;
    const keptBefore = listKeptColumns(store);
    const result = await importWithin(store, inputs, { ...options, department, isFolder, keptBefore }, watcher, held);
    await held.sync.finish();
    await letEventsIn();
    watcher.signal?.throwIfAborted();
    watcher.beforeCommit?.();
    if (!options.dryRun) store.sqlite.exec("commit");
    return result;
  } finally {
    if (store.sqlite.inTransaction) store.sqlite.exec("rollback");
    await held.thread?.stop();
    held.scratch.release();
  }
}
