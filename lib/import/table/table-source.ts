// A table as a source of records: its columns chosen, its conventions found, and its preview.
import { counted } from "@/lib/text/numbers";
import { isKept } from "../kept/kept-column";
import { OwnColumnFinder, unlessCarried } from "../kept/own-columns";
import { examplesOf } from "../record/examples";
import { RecordReader } from "../record/reader";
import { Remarks } from "../result/remarks";
import { SKIPPED, type ColumnChoices, type Entry, type ReadingContext, type Source } from "../source";
import { problemWithCodePage } from "./code-page";
import { chooseColumns, isUnitTable, problemWith, remarkOnChoice } from "./columns/choose";
import { doubtsOf } from "./columns/doubts";
import { ColumnProfile } from "./columns/profile";
import { closeCalls, whatIsMissing } from "./columns/questions";
import { conventionsOf } from "./conventions";
import type { LikeTables } from "./like-tables";
import { isHeaderAgain } from "./printed-rows";
import { rewriterOf } from "./rewrites";
import { rowJudge } from "./row-judge";
import { rowsBelowHeader, wholeSampleOf, type SampledTable } from "./sample";
import { findStatusLog, problemWithStatusLog, takeStatusTimes } from "./status-log";
import { responseCompleter } from "./status-responses";
import { countsCallsByDay, isTableOfTotals, totalsProblem } from "./summary";
import type { Row } from "./table";
import { takeWordingDetails } from "./wording-details";

const SKIPPED_BATCH = 10_000;

function remarkOnHeader({ header, rowsAboveHeader }: SampledTable, remarks: Remarks): void {
  if (!header) remarks.say("The file has no header row.");
  if (rowsAboveHeader > 0)
    remarks.say(
      `${counted(rowsAboveHeader, "line")} above the header on line ${header?.rows[0]?.line} ${rowsAboveHeader === 1 ? "was" : "were"} passed over.`,
    );
}

/** Without a header, rows of two widths are two kinds of message, as in a dispatch system's raw feed. */
function problemWithWidths({ header, table }: SampledTable, sample: Row[]): string | undefined {
  if (header || table.isSheet) return undefined;
  const tally = new Map<number, number>();
  for (const { cells } of sample) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  const common = [...tally].filter(([, rows]) => rows >= Math.max(5, sample.length / 100)).map(([width]) => width);
  const [least, most] = [Math.min(...common), Math.max(...common)];
  return most - least > 3
    ? `${table.name} has no header, and some rows have ${least} cells while others have ${most}. It looks like a stream of messages. Export a row for each call or unit.`
    : undefined;
}

/** `alike` gives rows of the import's other tables with the same header. */
export async function tableSource(
  sampled: SampledTable,
  context: ReadingContext,
  alike?: LikeTables,
  finder = new OwnColumnFinder(context.options),
): Promise<Source> {
  const { table, header } = sampled;
  const remarks = new Remarks();
  const chosenNow: ColumnChoices = { ...context.options.map, ...context.options.mapBySource?.[table.name] };
  const recalled = header ? context.recall(sampled.key) : null;
  const choices = { ...recalled, ...chosenNow };
  if (recalled) remarks.say("The columns that you chose for an earlier file with this header were used again.");
  remarkOnHeader(sampled, remarks);

  const { rows: sample, isAll } = await wholeSampleOf(sampled);
  const borrowed = (await alike?.rowsFor(sampled)) ?? [];
  const profiles = sampled.columns.map((column) => new ColumnProfile(column, [...sample, ...borrowed]));
  const choosing = chooseColumns(profiles.map(unlessCarried), choices, table.name, context.clock, remarks);
  const { columns } = choosing;
  const details = takeWordingDetails(choosing);
  const rows = { sample, borrowed, all: isAll ? null : (): AsyncIterable<Row[]> => rowsBelowHeader(sampled) };
  const statusLog = await findStatusLog(rows, choosing);
  remarkOnChoice(choosing);
  for (const doubt of doubtsOf(choosing)) remarks.say(doubt);
  const problem =
    sample.length === 0
      ? `${table.name} has ${header ? "a header but " : ""}no rows.`
      : (problemWithWidths(sampled, sample) ??
        problemWithCodePage(sampled, sample, choosing) ??
        (statusLog ? problemWithStatusLog(statusLog, choosing, table.name) : undefined) ??
        (countsCallsByDay(sampled, choosing) ? totalsProblem(table.name) : undefined) ??
        problemWith(choosing, table.name, () => isTableOfTotals(sampled, choosing)));
  const statusTimes = statusLog && !problem ? takeStatusTimes(statusLog, choosing) : undefined;
  const conventions = {
    ...(await conventionsOf(problem ? { ...rows, all: null } : rows, choosing, context)),
    statusTimes,
  };
  const beginRewrite = problem ? null : await rewriterOf(rows, choosing, details, isHeaderAgain(header));
  const alsoRead = [...details.map(({ column }) => column), ...(statusTimes && statusLog ? [statusLog.status] : [])];
  const isUnitRows = isUnitTable(choosing);
  if (isUnitRows) remarks.say("The file has units and no incident type, so each row was joined to its call by number.");
  const own = isUnitRows ? [] : finder.find(profiles, columns, isAll);
  const kept = own.filter(isKept);
  const reader = new RecordReader(columns, { ...conventions, mayLackDate: isUnitRows }, context, remarks, kept);
  const completeResponse =
    statusLog && statusTimes
      ? await responseCompleter(
          rows,
          statusLog,
          columns,
          new RecordReader(columns, conventions, context, new Remarks(), []),
          context.clock,
        )
      : null;
  const questions = closeCalls(choosing);
  const isTimed = (["alarm", "date", "unit-dispatched", "received"] as const).some(
    (field) => (choosing.columnOf(field)?.times?.shape ?? "date") !== "date",
  );
  const missing = isUnitRows ? [] : whatIsMissing(choosing, !isTimed || conventions.datesOnly !== null);
  // These change every figure, so they are kept with the import too.
  for (const { text } of [...missing.filter(({ field }) => field === "type"), ...questions]) remarks.say(text);

  return {
    name: table.name,
    format: table.encoding ? `${table.format} (${table.encoding})` : table.format,
    problem,
    isUnitRows,
    remarks,
    departmentNames: reader.departmentNames,
    choice: header && Object.keys(chosenNow).length > 0 ? { headerKey: sampled.key, columns: choices } : undefined,
    table: {
      hasHeader: header !== undefined,
      columns: profiles.map(({ name, distinct }) => ({
        name,
        examples: distinct.slice(0, 3).map((value) => value.slice(0, 60)),
      })),
      chosen: columns,
      examples: examplesOf(profiles, columns, conventions, context.clock),
      unused: choosing
        .free()
        .filter((column) => !alsoRead.includes(column))
        .filter(({ index, key, filled }) => (key !== "" || filled > 0) && !kept.some((each) => each.index === index))
        .map(({ name }) => name),
      own,
      questions,
      missing,
    },
    progress: () => table.progress(),
    async *entries() {
      const judge = rowJudge(sampled, sample, columns, reader, remarks);
      const entriesOf = (row: Row): Entry[] => {
        const entry = judge(row);
        if (entry?.kind !== "row") return entry ? [entry] : [];
        completeResponse?.(entry.record);
        return isUnitRows
          ? [{ ...entry, kind: "unit" }]
          : [entry, ...reader.exposuresOf(row.cells, entry.record, row.line)];
      };
      const rewrite = beginRewrite?.();
      for await (const written of rowsBelowHeader(sampled)) {
        const batch = rewrite ? written.flatMap((row) => rewrite(row) ?? []) : written;
        yield columns["exposure-count"] === undefined && !isUnitRows && !completeResponse
          ? batch.map(judge).filter((entry) => entry !== null)
          : batch.flatMap(entriesOf);
      }
      for (let left = table.skippedRows ?? 0; left > 0; left -= SKIPPED_BATCH)
        yield Array<Entry>(Math.min(left, SKIPPED_BATCH)).fill(SKIPPED);
      for (const note of table.notes ?? []) remarks.say(note);
      if (table.encoding === "Windows-1252")
        remarks.say("The file is not UTF-8, so it was read as Windows-1252. Check any names with accents.");
    },
  };
}
