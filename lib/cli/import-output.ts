// What `runsheet import` prints for a person.
import { isKept } from "@/lib/import/kept/kept-column";
import { FIELDS, fieldsIn } from "@/lib/import/record/inputs";
import { COUNT_NAMES, summaryOf } from "@/lib/import/result/counts";
import { layoutsOf, type Layout } from "@/lib/import/result/layouts";
import type { ImportResult } from "@/lib/import/run";
import type { ColumnQuestion, ImportOptions, SourcePreview } from "@/lib/import/source";
import { formatSpan } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { formatCount, formatDollars } from "@/lib/text/numbers";
import { listOf, quoted } from "@/lib/text/words";
import { gridLines } from "./output";

const REJECTIONS_SHOWN = 20;

function sourceLines({ name, format, table }: SourcePreview): string[] {
  if (!table) return [`${name}: ${format}`, ""];
  const grid = gridOf(fieldsIn(table.chosen), [
    ["Field", "text", (field) => `${FIELDS[field].label} (${field})`],
    ["Column", "text", (field) => table.columns[table.chosen[field] ?? -1]?.name ?? null],
    [
      "Understood as",
      "text",
      (field) =>
        table.examples[field]
          ?.slice(0, 2)
          .map(({ understood }) => understood)
          .join(" | ") || "(empty)",
    ],
  ]);
  return [`${name}: ${format}`, "", ...gridLines(grid), ""];
}

function layoutLines({ table: { columns, missing, unused, own } }: Layout): string[] {
  const lackLine = ({ field, text, columns: offered }: ColumnQuestion): string => {
    const names = offered.map((index) => quoted(columns[index]?.name ?? ""));
    return names.length === 0
      ? text
      : `${text} Is it ${listOf(names, "or")}? If so, add --map ${field}=#${(offered[0] ?? 0) + 1}${names.length > 1 ? " for the first" : ""}.`;
  };
  const canKeep = own.some((column) => column.obstacle === null && !isKept(column));
  const lines = [
    ...(unused.length > 0 ? [`Not read: ${unused.join(", ")}.`] : []),
    ...(canKeep ? ["To group and filter calls by one of those, import again with --keep COLUMN."] : []),
    ...missing.filter(({ field, columns }) => field !== "type" || columns.length > 0).map(lackLine),
  ];
  return lines.length > 0 ? [...lines, ""] : [];
}

function mixLines({ mix }: ImportResult): string[] {
  if (!mix?.length) return [];
  const grid = gridOf(mix, [
    ["Type of call", "text", ({ label }) => label],
    ["Calls", "count", ({ calls }) => calls],
  ]);
  return [...gridLines(grid), ""];
}

function outcomeOf(result: ImportResult, isDryRun: boolean): string {
  if (isDryRun) return "Dry run: nothing was stored. An import would give:";
  if (result.isNothingNew) return "There is nothing new, so nothing was added to the history.";
  return `Import ${result.importId} is stored: ${summaryOf(result)}.`;
}

export function resultLines(result: ImportResult, { dryRun = false, removeAbsent }: ImportOptions): string[] {
  const { importId, dates, rejections, rejected } = result;
  const more = importId === null ? "" : ` \`runsheet rejected ${importId}\` lists them all as CSV.`;
  return [
    ...result.sources.flatMap(sourceLines),
    ...layoutsOf(result.sources).flatMap(layoutLines),
    ...mixLines(result),
    outcomeOf(result, dryRun),
    ...[["rows", result.rows] as const, ...COUNT_NAMES.map((name) => [name, result[name]] as const)].map(
      ([name, count]) => `${formatCount(count).padStart(12)} ${name}`,
    ),
    ...(dates ? [`The calls are dated ${formatSpan(dates)}.`] : []),
    ...(result.loss === null ? [] : [`Their loss comes to ${formatDollars(result.loss)}.`]),
    ...result.warnings.map((warning) => `Note: ${warning}`),
    ...(result.absent > 0 && !removeAbsent
      ? ["If the absent calls were deleted on purpose, import again with --remove-absent."]
      : []),
    ...rejections
      .slice(0, REJECTIONS_SHOWN)
      .map(({ file, line, reason }) => `Rejected: ${file}, line ${line}: ${reason}`),
    ...(rejected > REJECTIONS_SHOWN
      ? [`${formatCount(rejected - REJECTIONS_SHOWN)} more rows were rejected.${more}`]
      : []),
  ];
}
