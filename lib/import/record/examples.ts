// Shows a few of each column's values as the import understands them, for the preview.
import { findCode } from "@/lib/codes/book";
import type { CodeLevel } from "@/lib/codes/code";
import { findNeris, type NerisList } from "@/lib/codes/neris/bridge";
import { placeAction, placeProperty, placeType } from "@/lib/codes/placement";
import { formatDay } from "@/lib/text/calendar";
import { formatDollars } from "@/lib/text/numbers";
import { FIELDS, fieldsIn, type Columns, type Field } from "./inputs";
import type { TablePreview } from "../source";
import type { ColumnProfile } from "../table/columns/profile";
import { readAmount, readCount, readExposure } from "../values/amount";
import { dayOfWall, dayText, timeText, type Clock } from "@/lib/text/clock";
import { readActionCodes, readAidCode, readPropertyCode, readTypeCode } from "../values/code-cell";
import { isSurelyNeris, readNerisCell } from "../values/neris-cell";
import { readNerisIncidentId } from "../values/neris-id";
import { readCoordinate, readPoint } from "../values/point";
import { readStamp } from "../values/stamp";
import type { Conventions } from "./reader";
import { localMoment, stampConventionsOf } from "./times";
import { fireDetailLabel, isFireDetail } from "@/lib/codes/fire/details";

function titled(level: CodeLevel, key: string | null): string | null {
  return key === null ? null : `${key} ${findCode(level, key)?.label ?? "(not in the code book)"}`;
}

function nerisLabels(list: NerisList, text: string): string | null {
  return (
    readNerisCell(list, text)
      .flatMap((key) => findNeris(list, key ?? "")?.label ?? [])
      .join("; ") || null
  );
}

function understoodMoment(field: Field, text: string, conventions: Conventions, clock: Clock): string | null {
  const stamp = readStamp(text, stampConventionsOf(field, conventions));
  if (!stamp) return null;
  if (stamp.day === null) return timeText(stamp.second ?? 0);
  const isPlainDate =
    stamp.second === null || (stamp.second === 0 && (FIELDS[field].kind === "day" || conventions.datesOnly !== null));
  if (isPlainDate) return formatDay(dayText(stamp.day));
  const { wall } = localMoment(stamp, stamp.day, clock);
  return `${formatDay(dayText(dayOfWall(wall)))}, ${timeText(wall)}`;
}

function understood(field: Field, text: string, conventions: Conventions, clock: Clock): string | null {
  if (isFireDetail(field)) {
    const key = FIELDS[field].parse?.(text);
    return key ? fireDetailLabel(field, key) : null;
  }
  if (field === "acres") return readAmount(text)?.toString() ?? null;
  if (FIELDS[field].parse) return FIELDS[field].parse(text);
  switch (FIELDS[field].kind) {
    case "day":
    case "time":
      return understoodMoment(field, text, conventions, clock);
    case "neris-type":
    case "neris-level":
      return nerisLabels("type", text) ?? (field === "neris-type" ? null : text.slice(0, 60));
    case "neris-use":
      return nerisLabels("use", text);
    case "neris-action":
      return nerisLabels("action", text);
    case "identifier":
      return readNerisIncidentId(text)?.number ?? text.slice(0, 60);
    case "type": {
      if (isSurelyNeris("type", text)) return nerisLabels("type", text);
      const { series, category, type } = placeType(
        readTypeCode(text)?.slice(0, conventions.hasSeriesOnly ? 1 : undefined) ?? null,
      );
      return titled("type", type) ?? titled("category", category) ?? titled("series", series);
    }
    case "property": {
      if (isSurelyNeris("use", text)) return nerisLabels("use", text);
      const { propertyGroup, property } = placeProperty(readPropertyCode(text));
      return titled("property", property) ?? titled("property-group", propertyGroup);
    }
    case "action":
      if (isSurelyNeris("action", text)) return nerisLabels("action", text);
      return (
        readActionCodes(text)
          .flatMap((code) => titled("action", placeAction(code ?? "")) ?? [])
          .join("; ") || null
      );
    case "aid":
      return titled("aid", readAidCode(text));
    case "seconds":
      return readAmount(text) === null ? null : `${readAmount(text)} seconds`;
    case "amount": {
      const amount = readAmount(text, conventions.hasThousandsPoints);
      return amount === null ? null : formatDollars(conventions.inThousands.includes(field) ? amount * 1000 : amount);
    }
    case "exposure":
      return readExposure(text)?.toString() ?? null;
    case "count":
      return readCount(text)?.toString() ?? null;
    case "latitude":
    case "longitude":
      return Number.isNaN(readCoordinate(text)) ? null : readCoordinate(text).toFixed(4);
    case "point": {
      const point = readPoint(text);
      return point && `${point.latitude.toFixed(4)}, ${point.longitude.toFixed(4)}`;
    }
    default:
      return text.slice(0, 60);
  }
}

export function examplesOf(
  profiles: ColumnProfile[],
  columns: Columns,
  conventions: Conventions,
  clock: Clock,
): TablePreview["examples"] {
  return Object.fromEntries(
    fieldsIn(columns).map((field) => [
      field,
      [...new Set(profiles[columns[field] ?? -1]?.cells)]
        .filter(Boolean)
        .slice(0, 3)
        .map((text) => {
          const meaning = understood(field, text, conventions, clock);
          return {
            written: text.slice(0, 60),
            understood: meaning ?? "(not understood)",
            isUnderstood: meaning !== null,
          };
        }),
    ]),
  );
}
