// The community's fire problem. Aid given is left out, and no place is named more closely than by its block.
import { showsPlace } from "@/db/privacy/rule";
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { totalOf } from "@/lib/stats/query/breakdown";
import { hasCasualties } from "@/lib/stats/query/casualties";
import { ownFires, within } from "@/lib/stats/query/filter";
import { COOKING_DIFFERENCE, isCookingOnly } from "@/lib/stats/query/neris-differences";
import { RANKED_BY, ranking } from "@/lib/stats/figures/ranking";
import { describeCall, describeUse, type RecordRow } from "@/lib/stats/questions/incidents";
import { isRecorded } from "@/lib/stats/questions/stats";
import { blockOf } from "@/lib/text/address";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatDollars } from "@/lib/text/numbers";
import { firesAsAid, structureFires, type Basis, type Content } from "../basis";
import { leaderHeading, note, paragraph, rankedChart, sentences, printColor, untypedNote } from "../blocks";
import type { Block, KeyFigure } from "../model";
import { lossNote } from "@/lib/stats/figures/loss-note";

export const FIRE_COLOR = printColor(FIRE_SERIES);
const FIRES = { ...RANKED_BY.calls, header: "Fires" };

export function whyNoFires({ series, mix }: Basis): string {
  if (series.length === 0) return "The records have no incident type, so they do not say which calls were fires.";
  return mix.untyped > 0
    ? untypedNote(mix.untyped, "a fire of the department’s own")
    : "No call in these records is reported as a fire in the department’s own area.";
}

const CONFINED = "stayed confined to a pan, an appliance, a chimney or a bin";

/** Follows the number of structure fires. Empty where there were none. */
export function extentSentence({ store, filter }: Basis): string {
  const callsOf = (extent: keyof typeof FIRE_EXTENTS): number =>
    totalOf(store, within(ownFires(filter), "subkind", FIRE_EXTENTS[extent])).calls;
  const [confined, unconfined, unknown] = [callsOf("confined"), callsOf("unconfined"), callsOf("unknown")];
  if (confined > 0 && unconfined + unknown === 0)
    return `${confined === 1 ? "That structure fire" : "Each of those structure fires"} ${CONFINED}.`;
  const parts = [
    confined > 0 && `${formatCount(confined)} ${CONFINED}`,
    unconfined > 0 && `${counted(unconfined, "was", "were")} not confined`,
  ].filter((part) => part !== false);
  return sentences(
    parts.length > 0 && `Of those structure fires, ${parts.join(", and ")}.`,
    unknown > 0 && `For ${formatCount(unknown)}, the report does not say how far the fire spread.`,
  );
}

export function firesParagraph(basis: Basis): Block {
  const structures = totalOf(basis.store, structureFires(basis)).calls;
  return paragraph(
    `Of ${counted(basis.fires.calls, "fire")}${firesAsAid(basis) > 0 ? " in our area" : ""}, ${formatCount(structures)} ${structures === 1 ? "was" : "were"} in structures.`,
    extentSentence(basis),
  );
}

export function firesSection(basis: Basis): Content {
  const { store, filter, spans, fires } = basis;
  if (fires.calls === 0) return whyNoFires(basis);
  const own = ownFires(filter);
  const [types, uses] = [ranking(store, own, "type", spans, FIRES), ranking(store, own, "property", null, FIRES)];
  const hasCooking = types.rows.some(({ key }) => isCookingOnly({ type: [key] }));
  const cookingNote = spans?.break === "neris" && hasCooking ? COOKING_DIFFERENCE : undefined;
  return [
    firesParagraph(basis),
    rankedChart({ name: "Fires by type", title: leaderHeading(types, "fires"), note: cookingNote }, types, FIRE_COLOR),
    isRecorded(uses.rows)
      ? rankedChart({ name: "Fires by property use", title: leaderHeading(uses, "fires") }, uses, FIRE_COLOR)
      : note("The records give no property use, so fires are not shown by it."),
  ];
}

export function harmSection({ store, filter, total, fires, harm }: Basis): Content {
  if (fires.loss === null && !hasCasualties(harm.casualties)) return "The records give no loss and no casualties.";
  const money: KeyFigure[] = [
    {
      label: "Fire loss",
      value: fires.loss,
      format: "dollars",
      note: lossNote(store, filter)?.slice(0, -1) ?? "Every fire report gives a figure",
    },
    {
      label: "Value saved",
      value: harm.valueSaved,
      format: "dollars",
      note: `Value before the fire less loss, from the ${counted(harm.valueSavedReports, "fire report")} with both figures. Confined fires are left out`,
    },
    {
      label: "Loss on other calls",
      value: Math.round((total.loss ?? 0) - (fires.loss ?? 0)) || null,
      format: "dollars",
      note: `With it, all loss is ${formatDollars(total.loss)}`,
    },
  ];
  const figures = money.filter(({ value }) => value !== null);
  const losses = ranking(store, ownFires(filter), "property", null, RANKED_BY.loss);
  const casualties = gridOf(
    [
      ["Civilians, in fires", harm.casualties.civilianDeaths, harm.casualties.civilianInjuries],
      ["Firefighters, on all calls", harm.casualties.firefighterDeaths, harm.casualties.firefighterInjuries],
    ] as const,
    [
      ["Who", "text", (row) => row[0]],
      ["Deaths", "count", (row) => row[1]],
      ["Injuries", "count", (row) => row[2]],
    ],
  );
  const blocks: (Block | false)[] = [
    figures.length > 0 ? { kind: "figures", figures } : note("The records give no loss. That is unknown, not zero."),
    isRecorded(losses.rows) &&
      rankedChart({ name: "Loss by property use", title: leaderHeading(losses, "fire loss") }, losses, FIRE_COLOR),
    hasCasualties(harm.casualties)
      ? {
          kind: "table",
          name: "Casualties",
          title: "Deaths and injuries",
          note: sentences(
            "The two groups are counted by different rules, and are never added together.",
            Object.values(harm.casualties).includes(null) && "A figure that is left out is unknown, not zero.",
          ),
          grid: casualties,
        }
      : note("The records give no casualties. That is unknown, not zero."),
  ];
  return blocks.filter((block) => block !== false);
}

export function largestFires(basis: Basis): Content {
  const { store } = basis;
  const { largest } = basis.harm;
  if (largest.length === 0)
    return basis.fires.calls === 0 ? whyNoFires(basis) : "No fire has a loss on record to rank it by.";
  const grid = gridOf<RecordRow>(largest, [
    ["Date", "day", (row) => row.date],
    ["Fire", "text", (row) => describeCall(row) + (row.exposure > 0 ? " (exposure)" : "")],
    ["Property use", "text", describeUse],
    ["Where", "text", ({ id, address }) => (address && showsPlace(store.sqlite, id) ? blockOf(address) : null)],
    ["Loss", "dollars", (row) => row.loss],
  ]);
  return [
    {
      kind: "table",
      name: "Largest fires",
      title: `The largest loss was ${formatDollars(largest[0]?.loss ?? null)}`,
      note: "Places are given by the block. One is left blank where there may have been a patient, or where the address gives no block.",
      grid,
      keys: largest.map(({ property }) => ({ by: "property", key: property })),
    },
  ];
}
