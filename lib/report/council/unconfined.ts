// The structure fires that were not confined: the ones that a council means by "a fire".
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { CLEAR_DEVIATIONS, deviationsApart } from "@/lib/stats/inference/chance";
import { totalOf } from "@/lib/stats/query/breakdown";
import { during } from "@/lib/stats/query/comparison";
import { ownFires, within } from "@/lib/stats/query/filter";
import { daysIn } from "@/lib/text/calendar";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import type { Basis } from "../basis";
import { sentences } from "../blocks";
import type { Block } from "../model";
import { FIRE_COLOR } from "../sections/fires";
import type { Story } from "../stories/story";
import { againstEarlier, lastFiveYears, sameDatesNote, shortYearNotes, type YearTotal } from "../years";

/** A change is news from this many fires, and this share of the year before's. */
const NOTABLE = { fires: 10, share: 0.2 };
const MOST_UNKNOWN = 0.05;
/** Where no year had this many, a chart would make one fire look like a trend. */
const FEWEST_CHARTED = 5;

function unconfinedCalls({ store, filter }: Basis): number {
  return totalOf(store, within(ownFires(filter), "subkind", FIRE_EXTENTS.unconfined)).calls;
}

/** Null for a year whose reports leave the extent of many structure fires open, since its count would be too low. */
function unconfinedIn({ store, filter }: Basis, { days, fires }: YearTotal): number | null {
  const callsOf = (extent: keyof typeof FIRE_EXTENTS): number =>
    totalOf(store, within(ownFires(during(filter, days)), "subkind", FIRE_EXTENTS[extent])).calls;
  if (fires === null) return null;
  const unconfined = callsOf("unconfined");
  return callsOf("unknown") > MOST_UNKNOWN * unconfined ? null : unconfined;
}

export function unconfinedStory(basis: Basis): Story | null {
  const { years, spans, isPart, aidGiven } = basis;
  const [earlier, latest] = years.slice(-2);
  if (!spans || !earlier || !latest) return null;
  const [before, now] = [unconfinedIn(basis, earlier), unconfinedIn(basis, latest)];
  if (before === null || now === null || Math.abs(now - before) < Math.max(NOTABLE.fires, NOTABLE.share * before))
    return null;
  const mayBeChance = deviationsApart(Math.max(now, before), Math.min(now, before), 1) < CLEAR_DEVIATIONS;
  return {
    headline: `Unconfined structure fires ${now > before ? "rose" : "fell"} from ${formatCount(before)} to ${formatCount(now)}${spans.isWhole ? "" : " on the days compared"}`,
    text: sentences(
      `These are the fires in a building or another structure${aidGiven > 0 ? " in our area" : ""} that did not stay in a pan, an appliance, a chimney or a bin.`,
      spans.isWhole &&
        `There were ${formatCount(Math.abs(now - before))} ${now > before ? "more" : "fewer"} than ${isPart ? "on the same days of" : "in"} ${earlier.label}.`,
      spans.break === "neris"
        ? `${mayBeChance ? "Chance, or the switch to a new reporting system," : "The switch to a new reporting system"} may explain part of it.`
        : mayBeChance && "A swing of this size can be chance.",
      !spans.isWhole &&
        `Counting the days that can’t be compared too, ${latest.label} had ${formatCount(unconfinedCalls(basis))}.`,
    ),
  };
}

/** None where fewer than three years can be counted. */
export function unconfinedByYear(basis: Basis): Block[] {
  const years = lastFiveYears(basis.years).map((year) => ({ ...year, count: unconfinedIn(basis, year) }));
  const known = years.flatMap(({ count }) => count ?? []);
  const last = years.at(-1);
  if (!last || last.count === null || known.length < 3 || Math.max(...known) < FEWEST_CHARTED) return [];
  const isSomeDays = daysIn(last.days) < daysIn([basis.period]);
  return [
    {
      kind: "chart",
      name: "Unconfined fires by year",
      title: `${last.label} had ${counted(last.count, "unconfined structure fire")}${basis.spans?.isWhole === false ? " on the days compared" : ""}, ${againstEarlier(known.slice(0, -1))}`,
      note:
        sentences(
          sameDatesNote(years, basis.period, false),
          years.some(({ count }) => count === null) && "A gap is a year whose records can’t give the figure.",
          ...shortYearNotes(years.filter(({ count }) => count !== null)),
        ) || undefined,
      grid: gridOf(years, [
        ["Period", "text", (year) => year.label],
        [
          isSomeDays ? "Unconfined fires on the days compared" : "Unconfined structure fires",
          "count",
          (year) => year.count,
        ],
      ]),
      chart: {
        kind: "columns",
        columns: years.map(({ label, count, missing }) => ({
          label,
          value: count,
          isPart: count !== null && missing > 0,
        })),
        color: FIRE_COLOR,
      },
    },
  ];
}
