// The question "what do crews do on each type of call?".
import type { Store } from "@/db/store";
import { gridOf, type Grid } from "@/lib/text/grid";
import { formatShare } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { ranked, stats, type Keyed } from "./stats";

export interface ActionsRow extends Keyed {
  calls: number;
  /** Most frequent first. A call counts under each action taken. */
  actions: (Keyed & { calls: number })[];
}

export interface Actions {
  caption: string;
  /** The types with an action on record, most frequent first. */
  rows: ActionsRow[];
}

export function actions(store: Store, filter: Filter, by: "type" | "neris-type" = "type"): Actions {
  const cells = ranked(breakdown(store, filter, [by, "action"]), ({ calls }) => calls).filter(
    ({ keys }) => keys[1] !== UNKNOWN,
  );
  const rows = ranked(stats(store, filter, by).rows, ({ calls }) => calls).map(({ key, calls }) => ({
    key,
    label: shortLabelOf(by, key),
    calls,
    actions: cells
      .filter(({ keys }) => keys[0] === key)
      .map(({ keys: [, action = ""], calls }) => ({ key: action, label: shortLabelOf("action", action), calls })),
  }));
  return { caption: captionOf(filter), rows: rows.filter(({ actions }) => actions.length > 0) };
}

export function actionsGrid({ rows }: Actions, link?: (type: string, action?: string) => string): Grid {
  const actionAt =
    (place: number) =>
    ({ actions, calls }: ActionsRow): string | null => {
      const action = actions[place];
      return action ? `${action.label}, ${formatShare(action.calls / calls)}` : null;
    };
  return gridOf<ActionsRow>(
    rows,
    [
      ["Incident type", "text", ({ key, label }) => (/^\w{3}$/.test(key) ? `${key} ${label}` : label)],
      ["Calls", "count", (row) => row.calls],
      ["Commonest action", "text", actionAt(0)],
      ["Second", "text", actionAt(1)],
      ["Third", "text", actionAt(2)],
    ],
    {
      links: ({ key, actions }) =>
        link &&
        Object.fromEntries([
          [0, link(key)],
          ...actions.slice(0, 3).map((action, place) => [place + 2, link(key, action.key)]),
        ]),
    },
  );
}
