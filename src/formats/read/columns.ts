/** Chooses the columns that make the points: as the user says, or else by their names, or else by their places. */
import { counted, listed, type Note } from "../../geometry/errors.ts";
import { hasUnit, meaningOf, type Role } from "./names.ts";
import { type ColumnRef, type PointsOptions, ReadError, type ReadOptions } from "./options.ts";
import { columnLabel, isCounted, isValueKind, type Table } from "./table.ts";
import { excerpt } from "./text.ts";

/** Columns, by their index from 0. */
export interface Choice {
  readonly coordinates: readonly number[];
  readonly time?: number;
  readonly weight?: number;
  /** Whether the first two coordinates are longitude and latitude. */
  readonly geographic: boolean;
}

function columnOf(table: Table, ref: ColumnRef, option: keyof ReadOptions): number {
  const { names } = table;
  const wanted = String(ref).trim().toLowerCase();
  const meaning = meaningOf(wanted);
  const byName = [
    names.indexOf(String(ref)),
    names.findIndex((name) => name.toLowerCase() === wanted),
    meaning?.stem === "" ? (columnFor(table, meaning.role) ?? -1) : -1,
  ];
  const column = /^\d+$/.test(wanted) && Number(ref) <= names.length ? Number(ref) - 1 : byName.find((at) => at >= 0);
  if (wanted !== "" && column !== undefined && column >= 0) return column;
  const known = names.some(Boolean) ? `: ${listed(names.filter(Boolean).map(excerpt))}` : "";
  throw new ReadError(
    `There is no column \`${excerpt(ref)}\`. The table has ${counted(names.length, "column")}, numbered from 1${known}.`,
    option,
  );
}

/** The first column whose name has the role and the stem. `z` itself goes before `height`. */
function columnFor({ names }: Table, role: Role, stem = ""): number | undefined {
  const columns = names
    .map(meaningOf)
    .flatMap((meaning, at) => (meaning?.role === role && meaning.stem === stem ? [at] : []));
  return columns.find((column) => names[column].toLowerCase().includes(role)) ?? columns.at(0);
}

export function valueColumns({ kinds }: Table): number[] {
  return kinds.flatMap((kind, column) => (isValueKind(kind) ? [column] : []));
}

/** x and y, or longitude and latitude, with a height if there is one; or x1, x2, x3… */
export function namedCoordinates(table: Table): number[] | undefined {
  const { names, kinds } = table;
  const stems = new Set(["", ...names.flatMap((name) => meaningOf(name)?.stem ?? [])]);
  const pairs: [Role, Role][] = [
    ["x", "y"],
    ["east", "north"],
    ["longitude", "latitude"],
  ];
  for (const stem of [...stems].slice(0, 20)) {
    for (const pair of pairs) {
      const [x, y] = pair.map((role) => columnFor(table, role, stem));
      const z = columnFor(table, "z", stem) ?? columnFor(table, "z");
      if (x !== undefined && y !== undefined) return z === undefined || kinds[z] === "missing" ? [x, y] : [x, y, z];
    }
  }
  const numbered = names.flatMap((name, column) => (/^x\d+$/i.test(name) ? [column] : []));
  return numbered.length > 1 && !names.some((name) => /^y\d+$/i.test(name)) ? numbered : undefined;
}

/** The columns of values, without those that their names, or a gap at the start of the header, show to be an index. */
export function unindexedColumns(table: Table): number[] {
  const { names } = table;
  const firstNamed = names.findIndex(Boolean);
  const isIndex = (name: string): boolean => meaningOf(name)?.role === "index" || /^n$/i.test(name);
  return valueColumns(table).filter((column) => column >= firstNamed && !isIndex(names[column]));
}

/** A trajectory as the TUM benchmark writes it: a time, a position and a unit quaternion. */
export function isTrajectory({ names, head }: Table): boolean {
  const isPose = (numbers: number[]): boolean => Math.abs(Math.hypot(...numbers.slice(4)) - 1) < 0.01;
  return names.length === 8 && !names.some(Boolean) && head.every(({ cells }) => isPose(cells.map(Number)));
}

function coordinatesByPlace(table: Table, taken: readonly (number | undefined)[], name: string, note: Note): number[] {
  const all = valueColumns(table).filter((column) => !taken.includes(column));
  if (table.wholeRows) return all;
  const unindexed = unindexedColumns(table).filter((column) => !taken.includes(column));
  // In `n, value` the count is what the value is drawn against.
  const keepsIndex =
    unindexed.length === 0 || (all.length === 2 && taken[0] === undefined && table.names[all[0]] !== "");
  let columns = keepsIndex ? all : unindexed;

  const cellsOf = (column: number): string[] => table.head.map(({ cells }) => String(cells[column]));
  if (columns.length >= 3 && !meaningOf(table.names[columns[0]]) && isCounted(table.head, columns[0])) {
    // Points in 3D that were typed by hand often step along x from 0. A list of measurements is numbered from 1.
    const isMeasured = columns.some((column) => cellsOf(column).some((cell) => /[.,]/.test(cell)));
    const counts = columns.length > 3 || (cellsOf(columns[0])[0] === "1" && !table.names[columns[0]] && isMeasured);
    const verdict = counts ? "was taken for an index" : "was still taken for x";
    note(
      `The rows are counted in ${columnLabel(table, columns[0])}, which ${verdict}. If that is wrong, choose the columns.`,
    );
    if (counts) columns = columns.slice(1);
  }
  // In a point cloud, colours or normals follow the position.
  if (/\.(?:xyz\w*|pts)$/i.test(name)) columns = columns.slice(0, 3);
  if (columns.length > 3) {
    throw new ReadError(
      `The table has ${columns.length} columns of numbers, and no names that tell x and y. Choose the columns, or read it as a grid.`,
      "columns",
    );
  }
  // x comes first, and a height last of three. Of two, as in `altitude, pressure`, it keeps its place.
  const rank = (column: number): number => {
    const role = meaningOf(table.names[column])?.role;
    return role === "x" ? 0 : role === "z" && columns.length === 3 ? 2 : 1;
  };
  return columns.toSorted((a, b) => rank(a) - rank(b));
}

/** A time of day tells more than the date beside it, which is added to it later. */
export function timeColumn(table: Table): number | undefined {
  if (isTrajectory(table)) return 0;
  const named = valueColumns(table).filter((column) => meaningOf(table.names[column])?.role === "time");
  const plain = named.filter((column) => meaningOf(table.names[column])?.stem === "");
  return [table.kinds.indexOf("clock"), ...plain, table.kinds.indexOf("date")].find((column) => column >= 0);
}

function weightColumn(table: Table): number | undefined {
  const column = columnFor(table, "weight");
  return column !== undefined && table.kinds[column] === "number" && !hasUnit(table.names[column]) ? column : undefined;
}

export function chooseColumns(table: Table, options: PointsOptions, note: Note): Choice {
  const given = options.columns?.map((ref) => columnOf(table, ref, "columns"));
  const named = isTrajectory(table) ? [1, 2, 3] : namedCoordinates(table);
  const pick = (option: "time" | "weight", guess: number | undefined): number | undefined => {
    const ref = options[option];
    if (ref === undefined) return guess !== undefined && given?.includes(guess) ? undefined : guess;
    return ref === false ? undefined : columnOf(table, ref, option);
  };
  const guessedTime = timeColumn(table);
  let time = pick("time", guessedTime);
  const weight = pick("weight", named || table.wholeRows ? weightColumn(table) : undefined);
  let coordinates =
    given ??
    named?.filter((column) => column !== time && column !== weight) ??
    coordinatesByPlace(table, [time ?? guessedTime, weight], options.name ?? "", note);

  if (coordinates.length === 0)
    throw new ReadError("No column of numbers is left for the coordinates. Choose the columns.", "columns");
  const axis = time ?? (given ? undefined : guessedTime);
  if ((options.asFunction === false || options.time === false) && axis !== undefined && coordinates.length === 1) {
    [time, coordinates] = [undefined, [axis, ...coordinates]];
  } else if (options.asFunction && coordinates.length > 1 && (time === undefined || options.time === undefined)) {
    [time, ...coordinates] = coordinates;
  }

  const roles = coordinates.map((column) => meaningOf(table.names[column])?.role);
  const isSwapped = roles[0] === "latitude" && roles[1] === "longitude";
  const geographic = options.geographic ?? (isSwapped || (roles[0] === "longitude" && roles[1] === "latitude"));
  if (geographic && coordinates.length < 2)
    throw new ReadError("Longitude and latitude need two columns.", "geographic");
  if (geographic && isSwapped) coordinates = [coordinates[1], coordinates[0], ...coordinates.slice(2)];
  return { coordinates, time, weight, geographic };
}

/** Says which column became what, unless their names make it plain and none was left out. */
export function noteChoice(table: Table, { coordinates, time, weight, geographic }: Choice, note: Note): void {
  const axes = geographic ? ["longitude", "latitude", "z"] : ["x", "y", "z"];
  const uses = new Map(coordinates.map((column, i) => [column, coordinates.length > 3 ? `x${i + 1}` : axes[i]]));
  if (coordinates.length === 1) uses.set(coordinates[0], "the values");
  if (time !== undefined) uses.set(time, "the times");
  if (weight !== undefined) uses.set(weight, "the weights");
  const unused = table.kinds.flatMap((kind, column) =>
    (kind === "missing" && !table.names[column]) || uses.has(column) ? [] : [column],
  );
  const isPlain = table.wholeRows || [...uses].every(([column, use]) => table.names[column].toLowerCase() === use);
  if (isPlain && unused.length === 0) return;
  const taken = [...uses].map(([column, use]) => `${columnLabel(table, column)} as ${use}`).join(", ");
  const others = listed(unused.map((column) => excerpt(table.names[column] || column + 1)));
  note(`Read ${taken}${unused.length > 0 ? `; left out ${unused.length > 1 ? "columns" : "column"} ${others}` : ""}.`);
}
