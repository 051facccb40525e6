/** From a table and a choice of its columns to a list of points. */
import type { Note } from "../../geometry/errors.ts";
import { fromLednicer, isAirfoil } from "./airfoil.ts";
import { type Choice, chooseColumns, noteChoice } from "./columns.ts";
import { parseDate } from "./dates.ts";
import { feetToMetres, projectToMetres } from "./geographic.ts";
import { isInFeet } from "./names.ts";
import { type PointsOptions, type PointsReading, ReadError } from "./options.ts";
import { endsWhereItStarts } from "./shape.ts";
import { columnLabel, placeOf, type Table } from "./table.ts";
import { firstNotRising, readValues, type Values } from "./values.ts";

/** The columns whose sum is the time: a time of day goes with the date beside it. */
export function timeParts({ kinds, head }: Table, time: number | undefined): number[] {
  if (time === undefined) return [];
  const date = kinds.indexOf("date");
  const isMidnight = (cell: unknown): boolean => !(Math.abs(parseDate(String(cell), "dmy") % 86_400) > 0);
  return kinds[time] === "clock" && date >= 0 && head.every(({ cells }) => isMidnight(cells[date]))
    ? [time, date]
    : [time];
}

/** Why the times in a column cannot be knots. */
function timesFault(table: Table, { rows, lines }: Values, at: number): string | undefined {
  const index = firstNotRising(rows, at);
  if (index < 0) return undefined;
  const place = placeOf(table, lines[index]);
  return Number.isNaN(rows[index][at])
    ? `${place} has no time`
    : `${place} is no later than ${table.unit} ${lines[index - 1]}`;
}

export function pointColumns(table: Table, options: PointsOptions, note: Note): Choice {
  if (table.isGrid)
    throw new ReadError("This is a grid, not a list of points. Use it with a graph of a surface.", "grid");
  return chooseColumns(table, options, note);
}

export async function pointsOf(
  table: Table,
  choice: Choice,
  options: PointsOptions,
  note: Note,
): Promise<Omit<PointsReading, "notes">> {
  const { coordinates, time, weight, geographic } = choice;
  const dimension = coordinates.length;
  const clock = timeParts(table, time);
  const columns = [...coordinates, ...clock, ...(weight === undefined ? [] : [weight])];
  // A path can do without the times that came with it. A function cannot, nor can a user who asked for them.
  const needsTimes = options.time !== undefined || options.asFunction === true || dimension === 1;
  const mayBe = (column: number): "anything" | undefined =>
    !needsTimes && clock.includes(column) && !coordinates.includes(column) && column !== weight
      ? "anything"
      : undefined;
  const values = readValues(table, { columns, mayBe }, options, note);
  const { rows, lines } = values;

  if (clock.length > 1) for (const row of rows) row[dimension] += row[dimension + 1];
  const fault = time === undefined ? undefined : timesFault(table, values, dimension);
  if (fault && needsTimes && time !== undefined) {
    const remedy = "Sort the rows, or take the table as a curve.";
    throw new ReadError(`${fault}, and the times in ${columnLabel(table, time)} must rise. ${remedy}`, "asFunction");
  }
  const times = time === undefined || fault ? undefined : rows.map((row) => row[dimension]);
  const weights = weight === undefined ? undefined : rows.map((row) => row[columns.length - 1]);
  noteChoice(table, { ...choice, time: times && time }, note);
  if (fault) note(`${fault}, so the times were left out.`);
  if ([...coordinates, ...(times ? clock : [])].some((column) => table.kinds[column] === "date")) {
    note("Dates became seconds since 1970, in UTC where they name no zone.");
  } else if (times && table.kinds[clock[0]] === "clock") note("Times of day became seconds since midnight.");
  else if (times && /dat(?:e|um)/i.test(table.names[clock[0]])) {
    note(
      `The dates in ${columnLabel(table, clock[0])} are plain numbers, and were taken as they are. For calendar days, write them as 2024-03-01.`,
    );
  }

  // In place, since a copy of millions of rows would fill the heap.
  for (const row of rows) row.length = dimension;
  const outline = columns.length === 2 && !geographic ? fromLednicer(rows, placeOf(table, lines[0])) : undefined;
  if (outline) note("Joined the two sides of a Lednicer airfoil, from the trailing edge round the nose and back.");
  const points = outline ?? rows;
  const origin = geographic ? await projectToMetres(points, (i) => placeOf(table, lines[i]), note) : undefined;
  if (geographic && dimension > 2 && isInFeet(table.names[coordinates[2]])) feetToMetres(points, note);

  let closed = options.closed ?? table.closed;
  if (closed === undefined && !geographic && isAirfoil(points)) {
    note("This is an airfoil, and stays open so that its trailing edge is a corner.");
  } else if (closed === undefined && !times && endsWhereItStarts(points)) {
    note("The last point equals the first, so the points were taken as a closed loop.");
    closed = true;
  }
  return {
    points,
    ...(times && { times }),
    ...(weights && { weights }),
    ...(origin && { origin }),
    closed: closed ?? false,
  };
}
