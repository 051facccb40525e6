import { cross, type Vector } from "./normals.ts";

export interface Vertices {
  /** [x, y, z] for each vertex, with u running fastest. */
  readonly positions: Float64Array;
  /** Likewise: Sᵤ × Sᵥ at length 1, and its limit where that vanishes. */
  readonly normals: Float64Array;
}

/**
 * Two triangles for each cell of a lattice, anticlockwise in (u, v) and so about Sᵤ × Sᵥ. One that is no wider than the
 * slack is left out, as at a pole.
 */
export function triangulate(vertices: Vertices, countU: number, countV: number, slack: number): Uint32Array {
  const indices = new Uint32Array(6 * (countU - 1) * (countV - 1));
  let next = 0;
  for (let j = 0; j < countV - 1; j++) next = triangulateRow(vertices, j * countU, countU, slack, indices, next);
  return next < indices.length ? indices.slice(0, next) : indices;
}

/**
 * Nearly every cell passes a quick test: seen along the normal at a, b lies right of the diagonal ac, and d left. A
 * cell's b and c are the next one's a and d, so they stay in locals.
 */
function triangulateRow(
  vertices: Vertices,
  first: number,
  countU: number,
  slack: number,
  indices: Uint32Array,
  start: number,
): number {
  const { positions: p, normals: n } = vertices;
  const up = 3 * countU;
  let ax = p[3 * first];
  let ay = p[3 * first + 1];
  let az = p[3 * first + 2];
  let dx = p[3 * first + up];
  let dy = p[3 * first + up + 1];
  let dz = p[3 * first + up + 2];
  let next = start;
  for (let a = first, at = 3 * first; a < first + countU - 1; a++, at += 3) {
    const bx = p[at + 3];
    const by = p[at + 4];
    const bz = p[at + 5];
    const cx = p[at + up + 3];
    const cy = p[at + up + 4];
    const cz = p[at + up + 5];
    const nx = n[at];
    const ny = n[at + 1];
    const nz = n[at + 2];
    const x = cx - ax;
    const y = cy - ay;
    const z = cz - az;
    const leftX = ny * z - nz * y;
    const leftY = nz * x - nx * z;
    const leftZ = nx * y - ny * x;
    const least = slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
    const d = a + countU;
    if (
      leftX * (ax - bx) + leftY * (ay - by) + leftZ * (az - bz) > least &&
      leftX * (dx - ax) + leftY * (dy - ay) + leftZ * (dz - az) > least
    ) {
      indices[next] = indices[next + 3] = a;
      indices[next + 1] = a + 1;
      indices[next + 2] = indices[next + 4] = d + 1;
      indices[next + 5] = d;
      next += 6;
    } else for (const corner of bestSplit(vertices, a, a + 1, d + 1, d, slack).flat()) indices[next++] = corner;
    ax = bx;
    ay = by;
    az = bz;
    dx = cx;
    dy = cy;
    dz = cz;
  }
  return next;
}

type Triangle = readonly [number, number, number];

/** The triangles with an area, on the diagonal that turns less of it against the normals, or else that keeps more of them. */
function bestSplit(vertices: Vertices, a: number, b: number, c: number, d: number, slack: number): Triangle[] {
  const { positions, normals } = vertices;
  const hasArea = (triangle: Triangle): boolean => {
    const sides = triangle.map((from, i) => Math.hypot(...side(positions, from, triangle[(i + 1) % 3])));
    return Math.hypot(...areaVector(positions, triangle)) > slack * Math.max(...sides);
  };
  const facing = (triangle: Triangle): number =>
    areaVector(positions, triangle).reduce(
      (sum, area, x) => sum + area * triangle.reduce((normal, corner) => normal + normals[3 * corner + x], 0),
      0,
    );
  const split = (...halves: Triangle[]): { triangles: Triangle[]; backwards: number } => {
    const triangles = halves.filter(hasArea);
    return { triangles, backwards: triangles.reduce((sum, each) => sum + Math.max(0, -facing(each)), 0) };
  };
  const [first, second] = [split([a, b, c], [a, c, d]), split([a, b, d], [b, c, d])];
  const gain = first.backwards - second.backwards || second.triangles.length - first.triangles.length;
  return (gain > 0 ? second : first).triangles;
}

function side(p: Float64Array, from: number, to: number): Vector {
  return [p[3 * to] - p[3 * from], p[3 * to + 1] - p[3 * from + 1], p[3 * to + 2] - p[3 * from + 2]];
}

/** Along a triangle's normal, and as long as twice its area. */
export function areaVector(positions: Float64Array, corners: ArrayLike<number>): Vector {
  return cross(side(positions, corners[0], corners[1]), side(positions, corners[0], corners[2]));
}
