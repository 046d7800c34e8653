// Ranks a real file's places on its earlier records, and counts the later fires in the top places, against a plain count of fires.
import path from "node:path";
import { openStore, type Store } from "@/db/store";
import { fileInput } from "@/lib/import/bytes/input";
import { runImport } from "@/lib/import/run";
import { coverageOf } from "@/lib/stats/query/coverage";
import { inspections, type Inspection } from "@/lib/stats/questions/inspections";
import { foldedPlace } from "@/lib/text/address";
import { shiftDays } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { freshFolder } from "./made-up-files";

const TOPS = [25, 100];
/** The shares of the records on which the places are ranked. */
const SPLITS = [0.5, 0.6, 0.7, 0.8];

/** Places that tie at the cut share its last slots, which is what drawing lots among them gives on average. */
function inTopByCount(rows: Inspection[], top: number, laterFires: (row: Inspection) => number): number {
  const cut = rows.map(({ fires }) => fires).sort((left, right) => right - left)[top - 1] ?? 0;
  const [above, tied] = [rows.filter(({ fires }) => fires > cut), rows.filter(({ fires }) => fires === cut)];
  return (
    sum(above.map(laterFires)) +
    Math.min(1, (top - above.length) / Math.max(1, tied.length)) * sum(tied.map(laterFires))
  );
}

function scoresAt(store: Store, lastDay: string): number[] {
  const keyOf = ({ keys }: Inspection): string => `${foldedPlace(keys.address ?? "")} ${foldedPlace(keys.city ?? "")}`;
  const later = new Map(inspections(store, { from: shiftDays(lastDay, 1) }).rows.map((row) => [keyOf(row), row.fires]));
  const [{ rows }, laterFires] = [
    inspections(store, { to: lastDay }),
    (row: Inspection): number => later.get(keyOf(row)) ?? 0,
  ];
  return TOPS.flatMap((top) => [sum(rows.slice(0, top).map(laterFires)), inTopByCount(rows, top, laterFires)]);
}

export async function benchInspections(file: string): Promise<void> {
  const store = openStore(freshFolder("inspections"));
  await runImport(store, [await fileInput(file, path.basename(file))], { timeZone: "America/New_York" });
  const { days } = coverageOf(store);
  const dates = days.flatMap(([date, records]) => Array<string>(records).fill(date));
  console.log(
    `\nLater fires in the top ${TOPS.join(" and ")} places of ${path.basename(file)}: by points, then by a plain count`,
  );
  const lines = SPLITS.map((share) => {
    const lastDay = dates[Math.floor(share * dates.length)] ?? "";
    return { label: `Ranked up to ${lastDay}`, scores: scoresAt(store, lastDay) };
  });
  const totals = lines[0]?.scores.map((_, at) => sum(lines.map(({ scores }) => scores[at] ?? 0))) ?? [];
  for (const { label, scores } of [...lines, { label: "All four", scores: totals }])
    console.log(`  ${label.padEnd(28)}${scores.map((score) => score.toFixed(1).padStart(8)).join("")}`);
  store.sqlite.close();
}
