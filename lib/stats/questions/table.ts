// Every question that the command line and the API answer. Both are built from this table, so they cannot disagree.
import * as z from "zod";
import { readSettings } from "@/db/settings";
import { actionsGrid, actions } from "./actions";
import { aid, AID_GROUPINGS, aidGrid } from "./aid";
import { overlap, overlapGrid, overlapNotes } from "./overlap";
import { map, mapGrid } from "./map";
import { CODE_LIST_NAMES, codesGrid, codes } from "./codes";
import { likeSpansOf } from "../query/comparison";
import { context, contextNotes, departmentsGrid, mixGrid } from "./context";
import { coverageOf } from "../query/coverage";
import { captionOf, parseFilter } from "../query/filter";
import { MEASURE_COLUMNS, type Measures } from "../query/measures";
import { dimensionsGrid, dimensionsWithData } from "./dimensions";
import { dispatched, dispatchedGrid } from "./dispatched";
import { forecast, forecastGrid } from "./forecast";
import { plan, PLAN_SHAPE, planGrid, planNotes } from "./plan/plan";
import { HARM_NAMES, prevention, preventionGrid, preventionNotes } from "./prevention";
import { qualityGrid, quality } from "./quality";
import { dimensionParameter, oneOf, question, countParameter, type Question, yearParameter } from "./question";
import { RECORD_SORTS, incidents, incidentsGrid } from "./incidents";
import { PLACE_KINDS, REPEAT_KIND_NAMES, repeatParameters, repeats, repeatsGrid, usualRepeatKind } from "./repeats";
import {
  INTERVALS,
  leftOutNote,
  unitTimesNote,
  responseGrid,
  response,
  TIMES_COLUMNS,
  timesSource,
  type ResponseTimes,
  type Times,
} from "./response";
import { againstNotes, isPlain, LAYOUT_SHAPE, layoutFor, splitAnswer, splitGrid, type SplitAnswer } from "./split";
import { measuresSource, stats, statsGrid, type Totals } from "./stats";
import { training, trainingGrid, trainingNotes } from "./training/training";
import { PERIODS, trend, trendFrame, trendGrid } from "./trend";
import { week, weekGrid, weekNotes } from "./week";
import { changes, changesGrid, changesNotes } from "./changes";
import { worksheet, worksheetGrid } from "./worksheet";
import { objectives } from "./objectives/objectives";
import { objectivesGrid, objectivesNotes } from "./objectives/words";
import { PEOPLE_COLUMNS, peopleNotes, peopleSource, staffHoursNotes } from "./people";
import { reliability, reliabilityGrid, reliabilityNotes } from "./reliability";
import { units } from "./units/units";
import { unitsGrid, unitsNotes, utilizationNotes } from "./units/words";
import { FIRE_DETAIL_NAMES } from "@/lib/codes/fire/details";
import { areas, areasGrid, areasNotes, readAreaDimension } from "./areas";
import { acresSentence, causes, causesGrid, causesNotes } from "./causes";
import { inspections, inspectionsGrid } from "./inspections";
import { programs } from "./programs/programs";
import { programsGrid, programsNotes } from "./programs/words";
import { protection, protectionGrid, protectionNotes, PROTECTORS } from "./protection";
import { grant, GRANT_METHOD, grantGrid } from "./grant";

export const RECORD_PAGE_SHAPE = {
  sort: oneOf(RECORD_SORTS, "what to sort by").default("alarm"),
  order: oneOf(["asc", "desc"], "the direction").default("desc"),
  size: countParameter(1000, "how many records").default(50),
  after: countParameter(Number.MAX_SAFE_INTEGER, "the `next` of an earlier answer").optional(),
  before: countParameter(Number.MAX_SAFE_INTEGER, "the `previous` of an earlier answer").optional(),
};

export const QUESTIONS: Record<string, Question> = {
  stats: question({
    about: "Calls, loss and casualties, by any dimension",
    shape: LAYOUT_SHAPE,
    ask: (store, filter, own): Totals & SplitAnswer<Measures> =>
      isPlain(own)
        ? stats(store, filter, own.by)
        : {
            caption: captionOf(filter),
            ...splitAnswer(store, filter, layoutFor(store, filter, own), measuresSource(store)),
          },
    grid: (result, own) => (isPlain(own) ? statsGrid(result, own.by) : splitGrid(result, own, MEASURE_COLUMNS)),
    notes: (result) => againstNotes(result),
  }),
  dimensions: question({
    about: "The dimensions that hold data",
    shape: {},
    takesFilter: false,
    ask: (store) => ({ rows: dimensionsWithData(store) }),
    grid: ({ rows }) => dimensionsGrid(rows),
  }),
  trend: question({
    about: "Calls by day, week, month, quarter or year, with gaps and part periods marked",
    shape: { period: oneOf(PERIODS, "the length of each step").default("month") },
    ask: (store, filter, { period }) =>
      trend(
        store,
        trendFrame(store, coverageOf(store, filter), filter, readSettings(store).fiscalYearStart),
        filter,
        period,
      ),
    grid: ({ rows }) => trendGrid(rows),
  }),
  training: question({
    about: "What to drill, most urgent first",
    shape: {},
    ask: (store, filter) => training(store, coverageOf(store, filter), filter),
    grid: ({ rows }) => trainingGrid(rows),
    notes: trainingNotes,
  }),
  plan: question({
    about: "Twelve months of drills for each shift, with those done and overdue",
    shape: PLAN_SHAPE,
    ask: plan,
    grid: planGrid,
    notes: planNotes,
  }),
  changes: question({
    about: "What changed on the year before, by more than chance",
    shape: {},
    ask: (store, filter) => changes(store, filter, likeSpansOf(coverageOf(store, filter), filter)),
    grid: changesGrid,
    notes: changesNotes,
  }),
  forecast: question({
    about: "Calls in each of the next twelve months, with an 80% band",
    shape: {},
    ask: (store, filter) => forecast(store, coverageOf(store, filter), filter),
    grid: forecastGrid,
    notes: ({ note }) => [note],
  }),
  response: question({
    about: "Response times, by any dimension",
    shape: { ...LAYOUT_SHAPE, interval: oneOf(INTERVALS, "what is timed").default("response") },
    ask: (store, filter, own): ResponseTimes & SplitAnswer<Times> =>
      isPlain(own)
        ? response(store, filter, own.by, own.interval)
        : {
            ...response(store, filter, null, own.interval),
            ...splitAnswer(store, filter, layoutFor(store, filter, own), timesSource(store, own.interval)),
          },
    grid: (result, own) => (isPlain(own) ? responseGrid(result, own.by) : splitGrid(result, own, TIMES_COLUMNS)),
    notes: (result, own) => [...againstNotes(result), ...unitTimesNote(own.by, own.split), leftOutNote(result)],
  }),
  week: question({
    about: "Calls by hour and weekday",
    shape: {},
    ask: week,
    grid: (result) => weekGrid(result),
    notes: weekNotes,
  }),
  overlap: question({
    about: "How often two, three or more calls run at once",
    shape: {},
    ask: overlap,
    grid: (result) => overlapGrid(result),
    notes: overlapNotes,
  }),
  units: question({
    about: "Each unit's responses, hours, utilization, turnout and travel",
    shape: {},
    ask: units,
    grid: (result) => unitsGrid(result),
    notes: (result) => [...unitsNotes(result), ...utilizationNotes(result)],
  }),
  reliability: question({
    about: "How often a station's own unit arrives first, and who covers",
    shape: {},
    ask: reliability,
    grid: (result) => reliabilityGrid(result),
    notes: reliabilityNotes,
  }),
  objectives: question({
    about: "The department's response objectives, by year",
    shape: { by: dimensionParameter("the stations or areas within each year").optional() },
    ask: (store, filter, { by = null }) => objectives(store, filter, by),
    grid: (result) => objectivesGrid(result),
    notes: objectivesNotes,
  }),
  people: question({
    about: "Responders per call and staff-hours, by any dimension",
    shape: LAYOUT_SHAPE,
    ask: (store, filter, own) => ({
      caption: captionOf(filter),
      ...splitAnswer(store, filter, layoutFor(store, filter, own), peopleSource(store)),
    }),
    grid: (result, own) => splitGrid(result, own, PEOPLE_COLUMNS),
    notes: (result) => [...againstNotes(result), ...peopleNotes(result.total), ...staffHoursNotes(result.total)],
  }),
  aid: question({
    about: "Aid given against aid received",
    shape: { by: oneOf(AID_GROUPINGS, "what to group by").default("series") },
    ask: (store, filter, { by }) => aid(store, filter, by),
    grid: (result) => aidGrid(result),
  }),
  actions: question({
    about: "The actions taken on each incident type",
    shape: {},
    ask: (store, filter) => actions(store, filter),
    grid: (result) => actionsGrid(result),
  }),
  dispatched: question({
    about: "What crews found, for each dispatch class",
    shape: {},
    ask: dispatched,
    grid: (result) => dispatchedGrid(result),
  }),
  prevention: question({
    about: "Property uses ranked by harm, with the prevention step that fits",
    shape: { harm: oneOf(HARM_NAMES, "what to rank by").default("fires") },
    ask: (store, filter, { harm }) => prevention(store, coverageOf(store, filter), filter, harm),
    grid: (result) => preventionGrid(result),
    notes: preventionNotes,
  }),
  causes: question({
    about: "What starts the department's own fires, and where",
    shape: { by: oneOf(FIRE_DETAIL_NAMES, "the detail to group by").default("cause") },
    ask: (store, filter, { by }) => causes(store, filter, by),
    grid: (result) => causesGrid(result),
    notes: (result) => [...causesNotes(result), acresSentence(result) ?? []].flat(),
  }),
  protection: question({
    about: "Loss and casualties in structure fires, with and without a working alarm or sprinklers",
    shape: { by: oneOf(PROTECTORS, "the protection").default("detector") },
    ask: (store, filter, { by }) => protection(store, filter, by),
    grid: (result) => protectionGrid(result),
    notes: protectionNotes,
  }),
  areas: question({
    about: "Calls in each area, with rates where it has a population",
    shape: {
      by: z
        .string({ error: "takes zip, city, neighborhood, district, station or boundary:NAME" })
        .describe("the areas: zip, city, neighborhood, district, station or boundary:NAME"),
    },
    ask: (store, filter, { by }) => areas(store, filter, readAreaDimension(store, by)),
    grid: (result) => areasGrid(result),
    notes: (result) => areasNotes(result),
  }),
  inspections: question({
    about: "The addresses to inspect first, each with its reason",
    shape: { size: countParameter(10_000, "how many addresses").default(25) },
    ask: (store, filter, { size }) => inspections(store, filter, size),
    grid: (result) => inspectionsGrid(result),
  }),
  programs: question({
    about: "The prevention programs, each judged against the rest of the town",
    shape: {},
    takesFilter: false,
    ask: (store) => programs(store),
    grid: ({ rows }) => programsGrid(rows),
    notes: programsNotes,
  }),
  repeats: question({
    about: "The places with two calls or more",
    shape: {
      calls: oneOf(
        REPEAT_KIND_NAMES,
        "the calls to count, fires unless a kind is named; `kind` takes these too",
      ).optional(),
      places: oneOf(PLACE_KINDS, "the kind of place").default("addresses"),
    },
    prepare: repeatParameters,
    ask: (store, filter, { calls = usualRepeatKind(filter), places }) => repeats(store, filter, calls, places),
    grid: (result) => repeatsGrid(result),
  }),
  map: question({
    about: "Calls counted in squares of the map",
    shape: {},
    ask: (store, filter) => map(store, filter),
    grid: ({ rows }) => mapGrid(rows),
  }),
  quality: question({
    about: "The checks on each report, how full each field is, and the months missing",
    shape: {},
    ask: (store, filter) => quality(store, coverageOf(store, filter), filter),
    grid: (result) => qualityGrid(result),
  }),
  context: question({
    about: "The mix beside the national one or, with several, the departments side by side",
    shape: {},
    ask: (store, filter) => context(store, coverageOf(store, filter), filter),
    grid: ({ rows, departments }) => (departments.length > 0 ? departmentsGrid(departments) : mixGrid(rows)),
    notes: contextNotes,
  }),
  worksheet: question({
    about: "The year-end worksheet, whose rows sum to the total",
    shape: {},
    ask: worksheet,
    grid: (result) => worksheetGrid(result),
  }),
  grant: question({
    about: "Three years of call volume, for FEMA's grant application",
    shape: {
      year: yearParameter("the latest of the three years"),
      department: z.string().optional().describe("only this department's records"),
    },
    takesFilter: false,
    ask: (store, _, { year, department }) => grant(store, Number(year), parseFilter({ department }).department),
    grid: (result) => grantGrid(result),
    notes: ({ notes }) => [...notes, GRANT_METHOD],
  }),
  incidents: question({
    about: "The records, a page at a time",
    shape: RECORD_PAGE_SHAPE,
    ask: (store, filter, own) => incidents(store, filter, { ...own, isDescending: own.order === "desc" }),
    grid: ({ rows }) => incidentsGrid(rows),
    notes: ({ next }) => (next === null ? [] : [`There are more. Add --after ${next} for the next page.`]),
  }),
  codes: question({
    about: "The code book",
    shape: {
      list: oneOf(CODE_LIST_NAMES, "the list"),
      search: z.string().optional().describe("plain words, or a code"),
    },
    positional: "list",
    takesFilter: false,
    ask: (_store, _filter, { list, search }) => codes(list, search),
    grid: ({ rows }) => codesGrid(rows),
  }),
};
