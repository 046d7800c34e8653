// Smoke alarms in structure fires, for the council edition. Average losses stay in the full one, since one fire can decide them.
import { protection, protectionFinding, type ProtectionRow } from "@/lib/stats/questions/protection";
import { columnIf, gridOf } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";

const HARMS = [
  ["civilianDeaths", "Civilian deaths"],
  ["civilianInjuries", "Civilian injuries"],
] as const;

export function councilSmokeAlarms({ store, filter, harm: { casualties } }: Basis): Content {
  const answer = protection(store, filter, "detector");
  const { rows, known, structureFires } = answer;
  if (known === 0) return "The records do not say whether any structure fire had smoke alarms.";
  const elsewhere = HARMS.map(([harm, header]) => {
    const [here, all] = [sum(rows.map((row) => row[harm])), casualties[harm] ?? 0];
    return (
      here < all &&
      `Fires that are not in this table account for ${formatCount(all - here)} of the ${header.toLowerCase()}.`
    );
  });
  return [
    {
      kind: "table",
      name: "Smoke alarms",
      title: protectionFinding(answer),
      note:
        sentences(
          known < structureFires &&
            `This covers the ${formatCount(known)} of ${counted(structureFires, "structure fire")} where it is known.`,
          ...elsewhere,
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
