/** JSON: a list of points, of records or of rows of points; a record of columns; or any of those under a key. */
import type { Note } from "../../geometry/errors.ts";
import { geoJsonFeatures, isGeoJson } from "./geojson.ts";
import { cellOf, isObject, listIn, parseJson } from "./json-value.ts";
import { ReadError, type ReadOptions } from "./options.ts";
import { type Contents, requireChoice } from "./parts.ts";
import { type Cell, commonest, isValue, kindOf, type Table, tableOfRecords } from "./table.ts";
import { excerpt } from "./text.ts";
import { mapContents } from "./tracks.ts";

/** How many items the names and the width of a list are taken from. */
const SAMPLE = 500;

/** A record's cells by their paths: `position.x`. The items of a short list are its x, y and z. */
function flattened(value: unknown, path = "", cells = new Map<string, Cell>()): Map<string, Cell> {
  const isVector = Array.isArray(value) && value.length <= 3;
  if (!isObject(value) && !isVector) return cells.set(path, cellOf(value));
  for (const [key, item] of Object.entries(value)) {
    const name = isVector ? "xyz"[Number(key)] : key.trim();
    flattened(item, path ? `${path}.${name}` : name, cells);
  }
  return cells;
}

/** The names of the columns of a list of points, and what makes a row of one of its items. */
function layoutOf(items: readonly unknown[]): { names: string[]; cellsOf(item: unknown): Cell[] } {
  const sample = items.slice(0, SAMPLE);
  // An item of another form than the rest becomes a row that is refused, so that it does not vanish as a blank one.
  const orWhole = (item: unknown, cells: Cell[]): Cell[] =>
    cells.some((cell) => cell !== "")
      ? cells
      : (listIn(item).length > 0 ? listIn(item) : [item]).map((each) => JSON.stringify(each));
  if (sample.some(isObject)) {
    const names = [...new Set(sample.filter(isObject).flatMap((item) => [...flattened(item).keys()]))];
    const cellsOf = (item: unknown): Cell[] => {
      const cells = flattened(item);
      return orWhole(
        item,
        names.map((name) => cells.get(name) ?? ""),
      );
    };
    return { names, cellsOf };
  }
  const width = commonest(sample.map((item) => listIn(item).length)) || 1;
  return { names: new Array(width).fill(""), cellsOf: (item) => orWhole(item, [item].flat().map(cellOf)) };
}

function gridTable(rows: readonly unknown[]): Table {
  const width = listIn(rows[0]).length;
  const uneven = rows.findIndex((row) => listIn(row).length !== width);
  if (uneven >= 0) {
    throw new ReadError(
      `Row ${uneven + 1} has ${listIn(rows[uneven]).length} points, but row 1 has ${width}. Give them all the same number.`,
    );
  }
  const points = rows.flat();
  const { names, cellsOf } = layoutOf(points);
  const axes = names.map((name, i) => name || (["x", "y", "z"].at(i) ?? ""));
  const keyed = (point: unknown, i: number): Cell[] => [i % width, Math.floor(i / width), ...cellsOf(point)];
  return tableOfRecords(["column", "row", ...axes], points, keyed, { isGrid: true });
}

function closedIn({ closed }: Record<string, unknown>): boolean | undefined {
  return typeof closed === "boolean" ? closed : undefined;
}

function longestOf(lists: readonly (readonly unknown[])[]): readonly unknown[] {
  return lists.reduce((most, list) => (list.length > most.length ? list : most));
}

/** `beside` is the record that holds the list, which may say more about it, as `knotwork read` does. */
function listTable(items: readonly unknown[], beside: Record<string, unknown> = {}): Table {
  const first = listIn(items[0]);
  if (first.length > 0 && first.every((point) => Array.isArray(point) || isObject(point))) return gridTable(items);
  if (first.length > 0 && first.every((cell) => kindOf(cellOf(cell)) === "text")) {
    return tableOfRecords(first.map(String), items.slice(1), layoutOf(items).cellsOf);
  }
  const { names, cellsOf } = layoutOf(items);
  const [xs, ys] = [listIn(beside.x), listIn(beside.y)];
  if (items === beside.z && xs.length === first.length && ys.length === items.length) {
    // A matrix with its axes, as plotting libraries take it.
    return tableOfRecords(["", ...xs.map(String)], items, (row, i) => [cellOf(ys[i]), ...cellsOf(row)], {
      isGrid: true,
    });
  }
  const extras = ["times", "weights"].filter((key) => listIn(beside[key]).length > 0);
  const lists = extras.map((key) => listIn(beside[key]));
  // As in a graph file, closed points may have one more time, which is that of the first point again.
  const returnAt = closedIn(beside) && listIn(beside.times).length === items.length + 1 ? items.length : -1;
  const withExtras = (_: unknown, i: number): Cell[] => {
    const index = i === returnAt ? 0 : i;
    return [
      ...lists.map((list) => cellOf(list[i] ?? list[index])),
      ...(index < items.length ? cellsOf(items[index]) : []),
    ];
  };
  const traits = { wholeRows: !names.some(Boolean), closed: closedIn(beside) };
  return tableOfRecords([...extras, ...names], longestOf([items, ...lists]), withExtras, traits);
}

interface Found {
  readonly name: string;
  table(): Table;
}

function holdsValues(item: unknown): boolean {
  return typeof item === "object" && item !== null ? Object.values(item).some(holdsValues) : isValue(cellOf(item));
}

/** The lists of points in a record, however deep. Lists of plain numbers side by side are the columns of one. */
function listsIn(record: Record<string, unknown>, path: string): Found[] {
  const entries = Object.entries(record);
  const pathTo = (key: string): string => (path ? `${path}.${key}` : key);
  const isPointList = ([first]: readonly unknown[]): boolean => typeof first === "object" && holdsValues(first);
  const nested = entries.flatMap(([key, value]): Found[] => {
    if (isObject(value)) return listsIn(value, pathTo(key));
    return isPointList(listIn(value)) ? [{ name: pathTo(key), table: () => listTable(listIn(value), record) }] : [];
  });
  const columns = entries.filter(([, value]) => listIn(value).slice(0, SAMPLE).some(holdsValues));
  const lists = columns.map(([, value]) => listIn(value));
  // Numbers beside a list of points belong to it, and one list alone beside deeper ones is a box or a size.
  if (lists.some(isPointList) || lists.length < (nested.length > 0 ? 2 : 1)) return nested;
  const names = columns.map(([key]) => key);
  const cellsOf = (_: unknown, i: number): Cell[] => lists.map((list) => cellOf(list[i]));
  const table = (): Table => tableOfRecords(names, longestOf(lists), cellsOf, { closed: closedIn(record) });
  return [{ name: path || "columns", table }, ...nested];
}

export function jsonContents(text: string, options: ReadOptions, note: Note): Contents {
  const data = parseJson(text);
  if (isGeoJson(data)) return mapContents(geoJsonFeatures(data), options, note);
  if (isGeoJson(listIn(data)[0])) return mapContents(geoJsonFeatures({ features: data }), options, note);
  if (isObject(data) && data.format === "knotwork")
    throw new ReadError("This is a graph, not a file of points. Open it as a graph.");
  if (listIn(data).length > 0) return { kind: "json", parts: [], open: () => ({ table: listTable(listIn(data)) }) };

  const found = isObject(data) ? listsIn(data, "") : [];
  if (found.length === 0)
    throw new ReadError('The JSON holds no list of points, such as [[0, 0], [1, 2]] or [{"x": 0, "y": 0}].');
  const parts = found.map(({ name }) => name);
  return {
    kind: "json",
    parts,
    open() {
      const index = requireChoice(parts, options.part, "list");
      if (!["points", "columns"].includes(parts[index])) note(`Read the list \`${excerpt(parts[index])}\`.`);
      if (parts[index].endsWith("geometry.coordinates") && options.geographic === undefined) {
        note(
          "The file is not GeoJSON as a whole, so nothing was projected. If these are longitude and latitude, choose that.",
        );
      }
      return { table: found[index].table(), part: index + 1 };
    },
  };
}
