// What the department ran: the mix, false alarms, aid and stations.
import { FALSE_ALARM_SERIES } from "@/lib/codes/placement";
import { aid, aidFinding, aidGrid } from "@/lib/stats/questions/aid";
import { comparisonNote } from "@/lib/stats/query/comparison";
import { context, mixFinding, mixGrid } from "@/lib/stats/questions/context";
import { UNCLASSIFIED, UNKNOWN } from "@/lib/stats/query/dimensions";
import { AS_DISPATCHED, asDispatchedNote } from "@/lib/stats/questions/dispatched";
import { within } from "@/lib/stats/query/filter";
import { leaderFinding } from "@/lib/stats/figures/findings";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import { counted, formatShare } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { rankedChart, rankedTable, sentences, seriesColour } from "../blocks";
import type { Block } from "../model";

const CATEGORIES_LISTED = 20;

function asDispatched({ store, filter, spans }: Basis): Content {
  const classes = ranking(store, filter, "dispatch-class", spans);
  if (!isRecorded(classes.rows)) return "The records have no incident type and no dispatch type.";
  const wordings = ranking(store, filter, "dispatch-type", spans);
  const isClassified = classes.rows.some(({ key }) => key !== UNKNOWN && key !== UNCLASSIFIED);
  const lead = isClassified ? classes : wordings;
  return [
    rankedChart(
      {
        name: "As dispatched",
        title: leaderFinding(lead.rows, lead.total, "calls, as dispatched"),
        note: asDispatchedNote(store, filter),
      },
      lead,
    ),
    ...(isClassified
      ? [
          rankedTable(
            { name: "Dispatch types", title: "The commonest dispatch types", note: AS_DISPATCHED },
            wordings,
            CATEGORIES_LISTED,
          ),
        ]
      : []),
  ];
}

export function callsSection(basis: Basis): Content {
  const { store, filter, spans, series, total } = basis;
  if (series.length === 0) return asDispatched(basis);
  const [bySeries, byCategory] = [ranking(store, filter, "series", spans), ranking(store, filter, "category", spans)];
  const national = context(store, basis.coverage, filter);
  const counting = sentences(
    basis.hasAid && "Aid given is included.",
    total.exposures > 0 && `Calls do not include ${counted(total.exposures, "exposure")}.`,
    spans && comparisonNote(spans),
  );
  // Where all are of one series, as in a file of fires, the mix is that of its categories.
  const hasMix = bySeries.rows.length > 1;
  const blocks: Block[] = [
    rankedTable(
      {
        name: "Calls by category",
        title: `By category, ${lowerFirst(leaderFinding(byCategory.rows, byCategory.total, "calls"))}`,
        note: hasMix ? undefined : counting,
      },
      byCategory,
      CATEGORIES_LISTED,
    ),
  ];
  if (hasMix)
    blocks.unshift(
      rankedChart(
        { name: "Calls by series", title: leaderFinding(bySeries.rows, bySeries.total, "calls"), note: counting },
        bySeries,
      ),
    );
  if (national.rows.length > 0)
    blocks.push({
      kind: "table",
      name: "National mix",
      title: mixFinding(national.rows),
      note: `The national mix turns largely on whether a department runs EMS. Source: ${national.source}.`,
      grid: mixGrid(national.rows),
    });
  return blocks;
}

export function falseAlarmsSection({ store, filter, spans, total, series }: Basis): Content {
  if (!series.includes(FALSE_ALARM_SERIES)) return "The records hold no false alarm.";
  const alarms = within(filter, "series", [FALSE_ALARM_SERIES]);
  const [kinds, uses] = [ranking(store, alarms, "category", spans), ranking(store, alarms, "property")];
  const colour = seriesColour(FALSE_ALARM_SERIES);
  return [
    rankedChart(
      {
        name: "False alarms",
        title: `${counted(kinds.total, "false alarm")} made up ${formatShare(kinds.total / total.calls)} of calls`,
      },
      kinds,
      colour,
    ),
    ...(isRecorded(uses.rows)
      ? [
          rankedTable(
            { name: "False alarms by use", title: leaderFinding(uses.rows, uses.total, "false alarms", "had") },
            uses,
            6,
          ),
        ]
      : []),
  ];
}

export function aidSection({ store, filter }: Basis): Content {
  const answer = aid(store, filter);
  if (!answer.isRecorded) return "The records do not say whether aid was given or received.";
  if (answer.rows.length === 0) return [{ kind: "paragraph", text: `${aidFinding(answer)}.` }];
  return [
    {
      kind: "table",
      name: "Aid",
      title: aidFinding(answer),
      note: "Mutual and automatic aid together. Other aid given went where no other department reports the call.",
      grid: aidGrid(answer),
    },
  ];
}

export function stationsSection({ store, filter, spans }: Basis): Content {
  const byStation = ranking(store, filter, "station", spans);
  if (!isRecorded(byStation.rows)) return "The records name no station.";
  const heading = { name: "Stations", title: leaderFinding(byStation.rows, byStation.total, "calls", "had") };
  return [byStation.rows.length > 10 ? rankedTable(heading, byStation, 60) : rankedChart(heading, byStation)];
}
