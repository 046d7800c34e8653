// What the department ran: the mix, false alarms, aid and stations.
import { FALSE_ALARM_SERIES } from "@/lib/codes/placement";
import { aid, aidFinding, aidGrid } from "@/lib/stats/questions/aid";
import { context, mixFinding, mixGrid } from "@/lib/stats/questions/context";
import { UNCLASSIFIED } from "@/lib/stats/query/dimensions";
import { AS_DISPATCHED, asDispatchedNote } from "@/lib/stats/questions/dispatched";
import { within } from "@/lib/stats/query/filter";
import { differenceIn } from "@/lib/stats/query/neris-differences";
import { dispatchedEnding, kindsNote } from "@/lib/stats/figures/mix";
import { RANKED_BY, ranking, type Ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import { gridOf, withHeaders } from "@/lib/text/grid";
import { counted, formatShare } from "@/lib/text/numbers";
import { comparedDaysNote, type Basis, type Content } from "../basis";
import { leaderHeading, NEUTRAL, rankedChart, rankedTable, sentences, printColor, untypedNote } from "../blocks";
import type { Block } from "../model";
import { FIRE_KINDS } from "@/lib/codes/kinds";

const CATEGORIES_LISTED = 20;
const ALARMS = { ...RANKED_BY.calls, header: "False alarms" };

/** The rest of the report counts fires without aid given, so a row that has some says so. */
function withAidNamed({ store, filter, aidGiven }: Basis, all: Ranking): Ranking {
  if (aidGiven === 0) return all;
  const given = ranking(store, within(filter, "aid", ["3", "4"]), all.by).rows;
  const isFire = (key: string): boolean =>
    key.startsWith("1") || key.startsWith("FIRE") || FIRE_KINDS.some((kind) => kind === key);
  return {
    ...all,
    rows: all.rows.map((row) =>
      isFire(row.key) && given.some(({ key }) => key === row.key)
        ? { ...row, label: `${row.label}, with aid given` }
        : row,
    ),
  };
}

/** Every kind is drawn, since the fires are among the smallest. Across the switch to NERIS, a list says where definitions differ. */
function byKind(basis: Basis, counting?: string): Block[] {
  const { store, filter, spans, mix } = basis;
  const kinds = ranking(store, filter, "kind", spans);
  const differences = kinds.rows.flatMap(({ key, label }) => {
    const difference = spans?.break === "neris" && differenceIn(key);
    return difference ? [[label, difference] as const] : [];
  });
  const heading = {
    name: "Kinds of call",
    title: leaderHeading(kinds, "calls") + dispatchedEnding(mix),
    note: sentences(kindsNote(mix), counting),
  };
  const chart = rankedChart(heading, withAidNamed(basis, kinds), NEUTRAL, kinds.rows.length);
  if (differences.length === 0) return [chart];
  return [
    chart,
    {
      kind: "table",
      name: "NFIRS against NERIS",
      title: "Some of the change in these kinds may come from the switch to NERIS",
      grid: gridOf(differences, [
        ["Kind of call", "text", (row) => row[0]],
        ["How the definitions differ", "text", (row) => row[1]],
      ]),
    },
  ];
}

/** For a ranking beside one that names the most common call or dispatch, with another share. */
function groupHeading(groups: Ranking, one: string, many: string): string {
  return leaderHeading(groups, "calls")
    .replace(/^Most common (call|dispatch):/, `Most common ${one}:`)
    .replace(/^Most common (calls|dispatches):/, `Most common ${many}:`);
}

function asDispatched(basis: Basis): Content {
  const { store, filter, spans, mix } = basis;
  const wordings = ranking(store, filter, "dispatch-type", spans);
  if (!isRecorded(wordings.rows)) return "The records have no incident type and no dispatch type.";
  const classes = ranking(store, filter, "dispatch-class", spans);
  const unclassified = classes.rows.find(({ key }) => key === UNCLASSIFIED)?.value ?? 0;
  const byWording = { name: "Dispatch types", title: leaderHeading(wordings, "calls"), note: AS_DISPATCHED };
  const byClass = {
    name: "As dispatched",
    title: groupHeading(classes, "dispatch class", "dispatch classes"),
    note: asDispatchedNote(store, filter),
  };
  return [
    ...(mix.by === "kind" ? byKind(basis) : []),
    ...(unclassified < classes.total / 2 ? [rankedTable(byClass, classes, CATEGORIES_LISTED)] : []),
    mix.by === "kind" ? rankedTable(byWording, wordings, CATEGORIES_LISTED) : rankedChart(byWording, wordings),
  ];
}

/** The structure fires of the rest of the report are categories 11 and 12 together, so 11 alone needs another name. */
function categoriesOf({ store, filter, spans }: Basis): Ranking {
  const all = ranking(store, filter, "category", spans);
  return {
    ...all,
    rows: all.rows.map((row) => (row.key === "11" ? { ...row, label: "Fire in a permanent structure" } : row)),
  };
}

export function callsSection(basis: Basis): Content {
  const { store, filter, spans, series, total, mix } = basis;
  if (series.length === 0) return asDispatched(basis);
  const [bySeries, byCategory] = [ranking(store, filter, "series", spans), categoriesOf(basis)];
  const national = context(store, basis.coverage, filter);
  const counting = sentences(
    basis.hasAid && "Aid given is included.",
    total.exposures > 0 && `Calls do not include ${counted(total.exposures, "exposure")}.`,
    comparedDaysNote(basis),
  );
  // Where all are of one series, as in a file of fires, the mix is that of its categories.
  const hasMix = bySeries.rows.length > 1 || mix.by === "kind";
  const blocks: Block[] = [
    rankedTable(
      {
        name: "Calls by category",
        title: groupHeading(byCategory, "category", "categories"),
        note: hasMix ? undefined : counting,
      },
      withAidNamed(basis, byCategory),
      CATEGORIES_LISTED,
    ),
  ];
  if (mix.by === "kind") blocks.unshift(...byKind(basis, counting));
  else if (hasMix)
    blocks.unshift(
      rankedChart(
        { name: "Calls by series", title: leaderHeading(bySeries, "calls"), note: counting },
        withAidNamed(basis, bySeries),
      ),
    );
  if (national.rows.length > 0)
    blocks.push({
      kind: "table",
      name: "National mix",
      title: mixFinding(national.rows),
      note: `The national mix turns largely on whether a department runs EMS. Source: ${national.source}.`,
      grid: withHeaders(mixGrid(national.rows), basis.aidGiven > 0 ? { Calls: "Calls, with aid given" } : {}),
    });
  return blocks;
}

export function falseAlarmsSection({ store, filter, spans, total, series, mix }: Basis): Content {
  if (series.length === 0) return "The records have no incident type, so they do not say which alarms were false.";
  if (!series.includes(FALSE_ALARM_SERIES))
    return mix.untyped > 0
      ? untypedNote(mix.untyped, "a false alarm")
      : "No call in these records is reported as a false alarm.";
  const alarms = within(filter, "series", [FALSE_ALARM_SERIES]);
  const [kinds, uses] = [
    ranking(store, alarms, "category", spans, ALARMS),
    ranking(store, alarms, "property", null, ALARMS),
  ];
  const color = printColor(FALSE_ALARM_SERIES);
  return [
    rankedChart(
      {
        name: "False alarms",
        title: `${counted(kinds.total, "false alarm")} made up ${formatShare(kinds.total / total.calls)} of calls`,
      },
      kinds,
      color,
    ),
    ...(isRecorded(uses.rows)
      ? [rankedTable({ name: "False alarms by use", title: leaderHeading(uses, "false alarms") }, uses, 6)]
      : []),
  ];
}

export function aidSection({ store, filter }: Basis): Content {
  const answer = aid(store, filter);
  if (!answer.isRecorded) return "The records do not say whether aid was given or received.";
  if (answer.rows.length === 0) return [{ kind: "paragraph", text: `${aidFinding(answer)}.` }];
  const partners = aid(store, filter, "aid-partner");
  return [
    {
      kind: "table",
      name: "Aid",
      title: aidFinding(answer),
      note: "Mutual and automatic aid together. Other aid given went where no other department reports the call.",
      grid: aidGrid(answer),
    },
    ...(isRecorded(partners.rows)
      ? [
          {
            kind: "table",
            name: "Aid by partner",
            title: "Aid by partner",
            note: "A call with two partners counts under each.",
            grid: aidGrid(partners),
          } as const,
        ]
      : []),
  ];
}

export function stationsSection({ store, filter, spans }: Basis): Content {
  const byStation = ranking(store, filter, "station", spans);
  if (!isRecorded(byStation.rows)) return "The records name no station.";
  const heading = { name: "Stations", title: leaderHeading(byStation, "calls") };
  return [byStation.rows.length > 10 ? rankedTable(heading, byStation, 60) : rankedChart(heading, byStation)];
}
