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

function triangulateRow(
  vertices: Vertices,
  first: number,
  countU: number,
  slack: number,
  indices: Uint32Array,
  start: number,
): number {
  let next = start;
  for (let a = first; a < first + countU - 1; a++) {
    const b = a + 1;
    const c = b + countU;
    const d = a + countU;
    if (splitsWell(vertices, 3 * a, 3 * b, 3 * c, 3 * d, slack)) {
      indices[next++] = a;
      indices[next++] = b;
      indices[next++] = c;
      indices[next++] = a;
      indices[next++] = c;
      indices[next++] = d;
    } else for (const corner of bestSplit(vertices, a, b, c, d, slack).flat()) indices[next++] = corner;
  }
  return next;
}

/** The quick test that nearly every cell passes: seen along the normal at a, b lies right of the diagonal ac, and d left. */
function splitsWell(vertices: Vertices, a: number, b: number, c: number, d: number, slack: number): boolean {
  const { positions: p, normals: n } = vertices;
  const x = p[c] - p[a];
  const y = p[c + 1] - p[a + 1];
  const z = p[c + 2] - p[a + 2];
  const leftX = n[a + 1] * z - n[a + 2] * y;
  const leftY = n[a + 2] * x - n[a] * z;
  const leftZ = n[a] * y - n[a + 1] * x;
  const least = slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
  return (
    leftX * (p[a] - p[b]) + leftY * (p[a + 1] - p[b + 1]) + leftZ * (p[a + 2] - p[b + 2]) > least &&
    leftX * (p[d] - p[a]) + leftY * (p[d + 1] - p[a + 1]) + leftZ * (p[d + 2] - p[a + 2]) > least
  );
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
