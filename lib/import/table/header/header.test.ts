import { expect, test } from "vitest";
import { fieldNamedBy } from "./naming";
import { wordsOfHeader } from "./words";

test.each([
  ["TIMEFIRSTUNITARRIVED", "time first unit arrival"],
  ["On Scene DtTm", "arrival date time"],
  ["alm_dt", "alarm date"],
  ["Incident#", "incident number"],
  ["Basic Incident Type Code (FD1.21)", "basic incident type code"],
  ["basic_incident_number_fd1", "basic incident number"],
  ["Propery Use", "property use"],
  ["FHSHIFT", "fh shift"],
  ["Exposures", "exposures"],
  ["mandate", "mandate"],
])("the header %s has the words %s", (header, words) => expect(wordsOfHeader(header).join(" ")).toBe(words));

test.each([
  ["Zipcode of Incident", "zip"],
  ["Basic Primary Station Name (FD1.4)", "station"],
  ["Incident Type Code (National)", "type"],
  ["IN_LossPro", "property-loss"],
  ["IN_LossTot", "total-loss"],
  ["IN_FatalOt", "civilian-deaths"],
  ["INCIDENTNU", "number"],
  ["dispatchty", "dispatch-type"],
  ["Time In", "cleared"],
  ["On Scene Time (GMT)", "arrival"],
  ["LastClear", "cleared"],
  ["Unit_On_The_Way_Time", "unit-en-route"],
  ["Apparatus Resource Arrival At Hospital Date Time", undefined],
  ["Council District", undefined],
  ["Basic Secondary Station Names List", undefined],
  ["Fire Department Zip", undefined],
  ["Incident State", undefined],
  ["num_unit", "apparatus"],
  ["Number of Alarms", undefined],
])("the header %s names %s", (header, field) => expect(fieldNamedBy(header)).toBe(field));
