// Smoke alarms in structure fires, for the council edition. Average losses stay in the full one, since one fire can decide them.
import { protection, type ProtectionRow } from "@/lib/stats/questions/protection";
import { columnIf, gridOf } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";

const HARMS = [
  ["civilianDeaths", "Civilian deaths", "death"],
  ["civilianInjuries", "Civilian injuries", "injury"],
] as const;

export function councilSmokeAlarms({ store, filter, harm: { casualties } }: Basis): Content {
  const { rows, known, structureFires } = protection(store, filter, "detector");
  if (known === 0) return "The records do not say whether any structure fire had smoke alarms.";
  const without = sum(rows.map(({ key, fires }) => (key === "none" || key === "failed" ? fires : 0)));
  const elsewhere = HARMS.flatMap(([harm, header, one]) => {
    const more = (casualties[harm] ?? 0) - sum(rows.map((row) => row[harm]));
    return more > 0 ? counted(more, `civilian ${one}`, header.toLowerCase()) : [];
  });
  return [
    {
      kind: "table",
      name: "Smoke alarms",
      title:
        without === 0
          ? "No report tells of a missing or failed smoke alarm"
          : `${known < structureFires ? "At least " : ""}${counted(without, "structure fire")} had no working smoke alarm`,
      note:
        sentences(
          known < structureFires &&
            `Left out: ${formatCount(structureFires - known)} of the ${counted(structureFires, "structure fire")}, where the report does not say if an alarm worked.`,
          elsewhere.length > 0 && `Fires that are not in this table caused ${listOf(elsewhere)}.`,
        ) || undefined,
      grid: gridOf<ProtectionRow>(rows, [
        ["Smoke alarm", "text", (row) => row.label],
        ["Fires", "count", (row) => row.fires],
        ["Share", "share", (row) => row.fires / known],
        ...HARMS.flatMap(([harm, header]) =>
          columnIf<ProtectionRow>(Boolean(casualties[harm]), [header, "count", (row) => row[harm]]),
        ),
      ]),
    },
  ];
}
