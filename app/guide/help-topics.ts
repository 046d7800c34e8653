// Each page's part of the guide. A new page needs an entry here, and a heading in docs/guide/tour.md.

/** By the page's folder in app/. */
const TOUR_HEADINGS: Record<string, string> = {
  "/": "overview",
  "/explore": "explore",
  "/incident-types": "incident-types",
  "/trends": "trends",
  "/properties": "property-uses",
  "/properties/causes": "causes",
  "/properties/areas": "areas",
  "/properties/map": "map",
  "/properties/inspections": "inspection-list",
  "/properties/addresses": "repeat-addresses",
  "/properties/address": "repeat-addresses",
  "/properties/programs": "programs",
  "/training": "what-to-drill",
  "/training/plan": "twelve-month-plan",
  "/operations": "hours-and-response-times",
  "/operations/objectives": "objectives",
  "/operations/units": "units",
  "/operations/people": "people",
  "/operations/workload": "overlapping-calls-and-aid",
  "/operations/actions": "actions-taken",
  "/operations/dispatch": "dispatched-vs-found",
  "/incidents": "incidents",
  "/incidents/[id]": "incidents",
  "/quality": "data-quality",
  "/report": "report",
  "/report/grant": "grant-table",
  "/codes": "code-book",
  "/codes/[level]/[key]": "code-book",
  "/codes/dispatch/[key]": "code-book",
  "/codes/neris/[list]/[key]": "code-book",
  "/import": "import",
  "/settings": "department",
  "/settings/objectives": "response-objectives",
  "/settings/units": "unit-settings",
  "/settings/areas": "areas-and-properties",
  "/settings/dispatch": "dispatch-wording",
  "/settings/automatic": "automatic",
  "/settings/backups": "backups",
  "/settings/accounts": "accounts",
};

/** The address of the part of the guide that is about the page at `path`. */
export function helpFor(path: string): string | undefined {
  const found = Object.entries(TOUR_HEADINGS).find(([folder]) =>
    new RegExp(`^${folder.replace(/\[\w+\]/g, "[^/]+")}$`).test(path),
  );
  return found && `/guide/tour#${found[1]}`;
}
