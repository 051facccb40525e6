/** ESRI ASCII grids: lines of a key and a number, then the heights from north to south, broken into lines anywhere. */
import { counted, grouped } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { parseNumber } from "./numbers.ts";
import { ReadError } from "./options.ts";
import { isMissing, makeTable, type Row, type Table } from "./table.ts";
import { excerpt } from "./text.ts";

export function esriTable(text: string): Table {
  const entry = /\s*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata(?:_value)?)[ \t]+(\S+)/iy;
  const header = new Map<string, string>();
  let body = 0;
  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    header.set(match[1].toLowerCase(), match[2]);
    body = entry.lastIndex;
  }
  const field = (...keys: string[]): number => {
    const key = keys.find((each) => header.has(each));
    const written = header.get(key ?? "") ?? "";
    const value = parseNumber(written.replace(",", "."), ".");
    const isValid = /^n[cr]/.test(keys[0]) ? Number.isInteger(value) && value > 0 : keys[0] !== "cellsize" || value > 0;
    if (Number.isFinite(value) && isValid) return value;
    throw new ReadError(
      `The grid's header ${key ? `has "${excerpt(written)}" as \`${key}\`. Correct it` : `lacks \`${keys[0]}\`. Add it`}.`,
    );
  };

  const [width, height] = [field("ncols"), field("nrows")];
  if (width * height > LIMITS.gridPoints) {
    const limit = counted(LIMITS.gridPoints, "point");
    throw new ReadError(
      `The grid has ${width}×${height} cells, and the limit is ${limit}. Crop it, or make it coarser.`,
    );
  }
  const step = [field("cellsize", "dx"), field("cellsize", "dy")] as const;
  const centre = (axis: string, size: number): number =>
    field(`${axis}llcorner`, `${axis}llcenter`, `${axis}llcentre`) + (header.has(`${axis}llcorner`) ? size / 2 : 0);
  const marker = header.get("nodata_value") ?? header.get("nodata");
  const nodata = marker === undefined ? -9999 : isMissing(marker) ? undefined : field("nodata_value", "nodata");

  function* rows(): Iterable<Row> {
    const token = /\n|\S+/g;
    token.lastIndex = body;
    let line = text.slice(0, body).split("\n").length;
    let row: { line: number; cells: string[] } = { line, cells: [] };
    let count = 0;
    for (let match = token.exec(text); match && count <= width * height; match = token.exec(text)) {
      if (match[0] === "\n") line++;
      else {
        if (count++ % width === 0) row = { line, cells: [] };
        if (row.cells.push(match[0]) === width) yield row;
      }
    }
    if (count === width * height) return;
    const found = count > width * height ? "more" : `only ${grouped(count)}`;
    throw new ReadError(
      `The grid's header announces ${width}×${height} heights, and the file has ${found}. Check that it is whole.`,
    );
  }
  const raster = { corner: [centre("x", step[0]), centre("y", step[1])] as const, step, nodata };
  return makeTable(new Array(width).fill(""), rows, { unit: "line", isGrid: true, raster });
}
