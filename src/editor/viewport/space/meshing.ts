import { evenParameters, parametersWithin } from "../../../geometry/mesh/parameters.ts";
import { type Direction, type Patches, widthOf } from "../../../geometry/patches.ts";
import { boxOf, extentOf } from "../../../geometry/points.ts";
import { project } from "../../../geometry/sampling.ts";

/** How far a mesh may stray, as a share of the surface's extent, and the vertices that it may take for that. */
const GRADES = {
  quick: { tolerance: 1e-3, vertices: 8_000 },
  fine: { tolerance: 4e-5, vertices: 60_000 },
};

export type Grade = keyof typeof GRADES;

/** Up to this many spans, each side of a break has vertices of its own. */
const FEW_SPANS = 32;

/** Without the coordinates past the third. */
export function inThreeDimensions(surface: Patches): Patches {
  if (surface.dimension === 3) return surface;
  const { u, v, rational, dimension } = surface;
  const [from, to] = [widthOf(surface), rational ? 4 : 3];
  const coefficients = new Float64Array((surface.coefficients.length / from) * to).map(
    (_, at) => surface.coefficients[Math.floor(at / to) * from + (at % to < 3 ? at % to : dimension)],
  );
  return { u, v, rational, dimension: 3, coefficients };
}

/** The lines in u and in v of a surface's mesh. A quick one keeps up with a drag. */
export function meshLines(surface: Patches, grade: Grade): Float64Array[] {
  const { tolerance, vertices } = GRADES[grade];
  const directions = [surface.u, surface.v];
  const corners = surface.u.breaks.length * surface.v.breaks.length;
  // Finding out where a surface bends costs more than a mesh, and with few vertices to a patch it gains nothing.
  if (corners * 8 > vertices) {
    const share = Math.sqrt(vertices / corners);
    return directions.map((each) =>
      share < 1 ? evenParameters(each, Math.max(2, Math.round(each.breaks.length * share))) : halved(each, share >= 2),
    );
  }
  const lines = parametersWithin(surface, tolerance * sizeOf(surface), vertices);
  return grade === "fine" ? lines.map((each, c) => withBreaksTwice(each, directions[c])) : lines;
}

/** The breaks, and if asked the middles between them. */
function halved({ breaks }: Direction, withMiddles: boolean): Float64Array {
  if (!withMiddles) return breaks;
  return new Float64Array(2 * breaks.length - 1).map((_, i) => (breaks[i >> 1] + breaks[(i + 1) >> 1]) / 2);
}

/** So that a jump in curvature is as sharp as a crease. */
function withBreaksTwice(lines: Float64Array, { breaks }: Direction): Float64Array {
  if (breaks.length > FEW_SPANS + 1) return lines;
  return Float64Array.from([...new Set([...lines, ...breaks]), ...breaks.subarray(1, -1)]).sort();
}

function sizeOf({ coefficients, rational }: Patches): number {
  const points = rational ? new Float64Array(0.75 * coefficients.length) : coefficients;
  if (rational) project(coefficients, 3, points);
  return extentOf(boxOf(points, 3)) || 1;
}
