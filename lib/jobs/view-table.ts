// A saved view's figures as a CSV file. It is read as a viewer would, since it leaves Runsheet.
import { listSavedViews } from "@/db/saved-views";
import type { Store } from "@/db/store";
import { EXPLORE_MEASURES } from "@/lib/stats/figures/exploration";
import { captionOf, parametersOf, type Parameters } from "@/lib/stats/query/filter";
import { mayShowParameters } from "@/lib/stats/query/hidden-places";
import { filterOf, partsOfHref } from "@/lib/stats/query/page-filter";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { csvRowsOf } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import type { Delivery } from "./mail";

type PageQuestion = [question: string, own?: Parameters];

/** The main table of each page that has one. */
const TABLES: Record<string, PageQuestion> = {
  "/": ["stats", { by: "kind" }],
  "/properties/inspections": ["inspections"],
  "/incident-types": ["stats", { by: "type" }],
  "/trends": ["stats", { by: "month" }],
  "/properties": ["stats", { by: "property" }],
  "/properties/causes": ["causes"],
  "/training": ["training"],
  "/operations": ["response", { by: "station" }],
  "/operations/objectives": ["objectives"],
  "/operations/units": ["units"],
  "/operations/workload": ["week"],
  "/operations/actions": ["actions"],
  "/quality": ["quality"],
};

function questionOfPage(path: string, { by = "kind", split, against, measure }: Parameters): PageQuestion | undefined {
  if (path !== "/explore") return TABLES[path];
  const [, chosen] = Object.entries(EXPLORE_MEASURES).find(([name]) => name === measure) ?? [];
  const question = chosen && "question" in chosen ? chosen.question : "stats";
  return [question, { by, ...(split && split !== by && { split }), ...(against && { against }) }];
}

/** `store` is a viewer's connection. */
export function viewDelivery(store: Store, name: string, month: string): Delivery {
  const view = listSavedViews(store).find((each) => each.name === name);
  if (!view) throw new Refusal(`There is no longer a saved view named ${quoted(name)}. Choose another.`);
  const { path, parameters } = partsOfHref(view.href);
  if (!mayShowParameters(store, parameters))
    throw new Refusal(
      `The view ${quoted(name)} names a place or a hidden column, so it is not sent out. Choose another.`,
    );
  const [question, own] = questionOfPage(path, parameters) ?? [];
  if (!question)
    throw new Refusal(`The page of the view ${quoted(name)} has no table to send. Save one from Explore instead.`);
  if (["to", "year", "month", "week", "day"].some((each) => parameters[each]))
    throw new Refusal(
      `The view ${quoted(name)} has fixed dates, so it would be the same every month. Save it with dates that move, such as “Last month”.`,
    );
  const { filter } = filterOf(store, path, parameters);
  const { grid, notes } = (QUESTIONS[question] as (typeof QUESTIONS)[string]).answer(store, {
    ...parametersOf(filter),
    ...own,
  });
  const stem =
    name
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join("-") ?? "table";
  return {
    fileName: `view-${stem}-${month}.csv`,
    content: Buffer.from(BYTE_ORDER_MARK + csvLines(csvRowsOf(grid))),
    subject: name,
    lines: [`The figures of ${quoted(name)} are attached, for ${captionOf(filter)}.`, ...notes],
  };
}
