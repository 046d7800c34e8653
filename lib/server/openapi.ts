// The API's description, made from the schemas and tables that check its requests.
import * as z from "zod";
import { packageVersion } from "@/db/paths";
import { REPORT_SHAPE } from "@/lib/report/period";
import { REPORT_FORMS } from "@/lib/report/write/forms";
import { FILTER_DESCRIPTIONS } from "@/lib/stats/query/filter";
import { PLAN_SHAPE } from "@/lib/stats/questions/plan/plan";
import { aboutParameter } from "@/lib/stats/questions/question";
import { QUESTIONS } from "@/lib/stats/questions/table";

const ERROR = {
  description: "What was wrong, in plain words",
  content: { "application/json": { schema: { type: "object", properties: { error: { type: "string" } } } } },
};

function parameter(
  name: string,
  description: string | undefined,
  schema: object = { type: "string" },
  required = false,
): object {
  return { name, in: "query", description, required, schema };
}

const DEMO_PARAMETER = parameter("demo", "answer from the made-up department", { type: "boolean" });

function operation(
  name: string,
  summary: string,
  shape: Record<string, z.ZodType>,
  others: object[],
  formats: Record<string, string>,
): object {
  const { properties = {}, required = [] } = z.toJSONSchema(z.object(shape), { io: "input" });
  const own = Object.entries(shape).map(([key, schema]) => {
    // Programs read the dimensions from `enum`. Kept columns differ from store to store, so only the words name them.
    const { anyOf: [listed] = [], ...rest } = properties[key] as { anyOf?: object[] };
    return parameter(key, aboutParameter(schema), { ...rest, ...listed }, required.includes(key));
  });
  const all = { json: "application/json", ...formats };
  return {
    get: {
      operationId: name,
      summary,
      parameters: [
        ...own,
        ...others,
        parameter("format", "the form of the answer", { type: "string", enum: Object.keys(all), default: "json" }),
        DEMO_PARAMETER,
      ],
      responses: {
        200: { description: summary, content: Object.fromEntries(Object.values(all).map((type) => [type, {}])) },
        400: ERROR,
        401: ERROR,
      },
    },
  };
}

export function openApiDescription(): object {
  const filters = Object.entries(FILTER_DESCRIPTIONS).map(([name, about]) =>
    parameter(name, about, { type: name === "exclude-aid-given" ? "boolean" : "string" }),
  );
  const questions = Object.entries(QUESTIONS).map(([name, { about, shape, takesFilter }]) => [
    `/api/v1/${name}`,
    operation(name, about, shape, takesFilter ? filters : [], { csv: "text/csv" }),
  ]);
  const reportOwn = [
    parameter("fiscal", "the fiscal year that ends in that year", { type: "boolean" }),
    parameter("department", FILTER_DESCRIPTIONS.department),
  ];
  return {
    openapi: "3.1.0",
    info: {
      title: "Runsheet",
      version: packageVersion(),
      description: "Each answer is the one that the command of the same name gives with --json.",
    },
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer", description: "Needed once an account exists." } },
    },
    security: [{ token: [] }, {}],
    paths: {
      ...Object.fromEntries(questions),
      "/api/v1/report": operation(
        "report",
        "The report for a year, a quarter or a month",
        REPORT_SHAPE,
        reportOwn,
        Object.fromEntries(Object.entries(REPORT_FORMS).map(([ending, form]) => [ending, form.contentType])),
      ),
      "/api/v1/plan.ics": {
        get: {
          operationId: "planCalendar",
          summary: "The training plan as a calendar file",
          parameters: [
            ...Object.entries(PLAN_SHAPE).map(([name, schema]) => parameter(name, aboutParameter(schema))),
            ...["department", "shift"].map((name) => parameter(name, FILTER_DESCRIPTIONS[name])),
            DEMO_PARAMETER,
          ],
          responses: { 200: { description: "The plan", content: { "text/calendar": {} } }, 400: ERROR, 401: ERROR },
        },
      },
      "/api/health": {
        get: {
          operationId: "health",
          summary: "Whether the server can read its store",
          security: [],
          responses: { 200: { description: "It can" }, 503: { description: "It cannot" } },
        },
      },
    },
  };
}
