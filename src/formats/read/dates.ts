/** Dates and times of day, as seconds. Never by `Date.parse`, whose answer depends on the engine and its time zone. */

export type DateOrder = "dmy" | "mdy";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DAY_FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>\d{4})-(?<month>\d\d)$/,
  /^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)/,
  /^(?<first>\d\d?)([-/])(?<second>\d\d?)\2(?<year>\d{4}|(?<=\/)\d\d)/,
  /^(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4}|\d\d)/i,
  /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/i,
];
const CLOCK =
  /^(\d{1,4}):([0-5]\d)(?::((?:[0-5]\d|60)(?:[.,]\d+)?))?\s?([ap]m)?\s?(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/i;
/** A stopwatch's 01:23.45: with a fraction, two fields are minutes and seconds. */
const LAP = /^(\d{1,4}):([0-5]\d[.,]\d+)$/;

function decimal(text = "0"): number {
  return Number(text.replace(",", "."));
}

/** Seconds since midnight in UTC, or NaN. */
export function parseClock(text: string): number {
  const lap = LAP.exec(text);
  if (lap) return 60 * Number(lap[1]) + decimal(lap[2]);
  const match = CLOCK.exec(text);
  if (!match) return NaN;
  const [, hours, minutes, seconds, half, sign, zoneHours = 0, zoneMinutes = 0] = match;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return 3600 * hour + 60 * (Number(minutes) - zone) + decimal(seconds);
}

function midnightOf(fields: Record<string, string | undefined>, order: DateOrder): number {
  const [first, second] = order === "dmy" ? [fields.first, fields.second] : [fields.second, fields.first];
  const day = Number(fields.day ?? first ?? 1);
  const month = fields.name
    ? MONTHS.indexOf(fields.name.slice(0, 3).toLowerCase())
    : Number(fields.month ?? second) - 1;
  const written = Number(fields.year);
  const year = fields.year?.length === 2 ? written + (written < 69 ? 2000 : 1900) : written;
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  return date.getUTCMonth() === month && date.getUTCDate() === day ? date.getTime() / 1000 : NaN;
}

/** Seconds since 1970 in UTC, which a date with no zone is taken to be in; or NaN. */
export function parseDate(text: string, order: DateOrder): number {
  for (const form of DAY_FORMS) {
    const match = form.exec(text);
    if (!match?.groups) continue;
    const rest = text.slice(match[0].length);
    const clock = /^(?:T|,? +)(.+)$/i.exec(rest)?.[1] ?? "";
    return midnightOf(match.groups, order) + (rest === "" ? 0 : parseClock(clock));
  }
  return NaN;
}

/** The order that a date proves: 13/02/2024 has its day first. 01/02/2024 is a different date in each. */
export function orderShownBy(text: string): DateOrder | "either" | undefined {
  const [dayFirst, monthFirst] = [parseDate(text, "dmy"), parseDate(text, "mdy")];
  if (Object.is(dayFirst, monthFirst)) return undefined;
  if (Number.isNaN(dayFirst)) return "mdy";
  return Number.isNaN(monthFirst) ? "dmy" : "either";
}

export function isDate(text: string): boolean {
  return !Number.isNaN(parseDate(text, "dmy")) || !Number.isNaN(parseDate(text, "mdy"));
}
