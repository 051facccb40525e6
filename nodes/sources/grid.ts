import { counted, InputError } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { hasClosingPoint, makePoints, type Points } from "../../src/geometry/points.ts";
import { select } from "../../src/geometry/sites.ts";
import { defineNode, matrix, pointGrid, port, toggle } from "../../src/graph/declare.ts";

const STARTER = [0, 1, 2, 3].map((y) => [0, 1, 2, 3].map((x) => [x, y, x % 3 && y % 3 ? 1 : 0]));

export const grid = defineNode({
  type: "grid",
  title: "Grid",
  aliases: ["mesh", "terrain", "height field", "control net"],
  help: "Rows of 3D points for a surface. Each output carries all rows, or all columns, as lanes for one curve scheme.",
  formula: "q_{r,c} = S(u_c, v_r)",
  params: {
    points: pointGrid({ starter: STARTER, help: "A list of rows, each a list of [x, y, z]. A row runs along u." }),
    closedU: toggle({ help: "Closes each row." }),
    closedV: toggle({ help: "Closes each column." }),
    weights: matrix({ perPoint: true, help: "One for each point, in rows." }),
  },
  outputs: { rows: port.points, columns: port.points },
  evaluate({ points: { shape, values }, closedU, closedV, weights }, { note }) {
    const [rowCount, columnCount, dimension] = shape;
    if (dimension !== 3) {
      throw new InputError(
        `The points have ${counted(dimension, "coordinate")}, and a grid needs 3. Give each as [x, y, z].`,
      );
    }
    if (rowCount * columnCount > LIMITS.gridPoints) {
      const limit = counted(LIMITS.gridPoints, "point");
      throw new InputError(`The grid has ${counted(rowCount * columnCount, "point")}, and the limit is ${limit}.`);
    }
    if (weights && (weights.shape[0] !== rowCount || weights.shape[1] !== columnCount)) {
      const sizes = `${weights.shape.join("×")}, but the points are ${rowCount}×${columnCount}`;
      throw new InputError(`The weights are ${sizes}. Give one for each point.`);
    }
    requireTwoByTwo(rowCount, columnCount);

    /** `count` points in each of `lanes` lanes, where `cell` tells which of the grid's points each one is. */
    const gather = (
      count: number,
      lanes: number,
      closed: boolean,
      cell: (i: number, lane: number) => number,
    ): Points => {
      const cells = new Uint32Array(count * lanes).map((_, at) => cell(Math.floor(at / lanes), at % lanes));
      const coordinates = select(values, cells, dimension);
      const laneWeights = weights && select(weights.values, cells, 1);
      return makePoints(coordinates, { dimension, lanes, closed, weights: laneWeights });
    };
    const rows = (height: number, length: number): Points =>
      gather(length, height, closedU, (c, r) => r * columnCount + c);
    const columns = (height: number, length: number): Points =>
      gather(height, length, closedV, (r, c) => r * columnCount + c);

    const length = closedU && hasClosingPoint(rows(rowCount, columnCount)) ? columnCount - 1 : columnCount;
    const height = closedV && hasClosingPoint(columns(rowCount, columnCount)) ? rowCount - 1 : rowCount;
    if (length < columnCount) note("The last column equals the first, so it only closes the rows.");
    if (height < rowCount) note("The last row equals the first, so it only closes the columns.");
    requireTwoByTwo(height, length);
    return { rows: rows(height, length), columns: columns(height, length) };
  },
});

function requireTwoByTwo(rows: number, columns: number): void {
  if (rows >= 2 && columns >= 2) return;
  const size = `${counted(rows, "row")} of ${counted(columns, "point")}`;
  throw new InputError(
    `A grid needs at least 2 rows of 2 points, and this one has ${size}. Add ${rows < 2 ? "rows" : "columns"}.`,
  );
}
