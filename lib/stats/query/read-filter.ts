import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { coverageOf } from "./coverage";
import { parseFilter, type Filter, type Parameters } from "./filter";
import { withRelativeDates } from "./relative-dates";

/** The parameters' filter, with relative dates worked out from the store's records. */
export function readFilter(store: Store, parameters: Parameters): Filter {
  const filter = parseFilter(parameters);
  return parameters.dates
    ? withRelativeDates(filter, parameters.dates, coverageOf(store, filter), readSettings(store).fiscalYearStart)
    : filter;
}
