/** The face that covers a whole B-spline surface, with its edges, seams and vertices. */
import { countOn, type NurbsSurface } from "../../geometry/nurbs.ts";
import { distance, makePoints } from "../../geometry/points.ts";
import { type Entities, list, type StepFile } from "./step-file.ts";
import { addPoints, curveEntity, type NamedCurve, pointEntity, surfaceEntity } from "./step-splines.ts";

/** One of the four borders, in the direction in which its parameter rises. */
interface Side {
  /** Of its control points in the net. */
  readonly indices: readonly number[];
  readonly curve: NamedCurve;
  /** Its two ends in (u, v). */
  readonly ends: readonly (readonly number[])[];
}

/**
 * Opposite borders that coincide become one edge, a seam, which the loop runs along twice. A border that is one point,
 * a pole, gets no edge. `uncertainty` is the distance within which two points are one.
 */
export function* addFace(file: StepFile, nurbs: NurbsSurface, uncertainty: number): Entities {
  const { u, v, weights } = nurbs;
  const [countU, countV] = [countOn(u), countOn(v)];
  const names = yield* addPoints(file, nurbs);
  const net = makePoints(nurbs.points, nurbs);
  const coincide = (i: number, j: number): boolean => distance(net, i, j, 0) <= uncertainty;

  const line = (along: NurbsSurface["u"], first: number, step: number, ends: number[][]): Side => {
    const indices = Array.from({ length: countOn(along) }, (_, i) => first + i * step);
    const points = indices.map((i) => names[i]);
    return { indices, ends, curve: { ...along, points, weights: weights && indices.map((i) => weights[i]) } };
  };
  const [[u0, u1], [v0, v1]] = [u, v].map(({ knots }) => [knots[0], knots[knots.length - 1]]);
  const row = (j: number, at: number): Side =>
    line(
      u,
      j * countU,
      1,
      [u0, u1].map((end) => [end, at]),
    );
  const column = (i: number, at: number): Side =>
    line(
      v,
      i,
      countU,
      [v0, v1].map((end) => [at, end]),
    );
  const [bottom, right, top, left] = [row(0, v0), column(countU - 1, u1), row(countV - 1, v1), column(0, u0)];
  const isSeam = (a: Side, b: Side): boolean => a.indices.every((index, i) => coincide(index, b.indices[i]));
  const columns = Array.from({ length: countU }, (_, i) => column(i, u0).curve);
  const surface = yield* file.add(surfaceEntity(u, columns, [isSeam(left, right), isSeam(bottom, top)]));

  const plane = yield* file.add(
    "(GEOMETRIC_REPRESENTATION_CONTEXT(2) PARAMETRIC_REPRESENTATION_CONTEXT() REPRESENTATION_CONTEXT('',''))",
  );
  /** The border in (u, v), without which a reader would have to find it by projecting. */
  function* addParameterCurve({ curve, ends }: Side): Entities {
    const points = [yield* file.add(pointEntity(ends[0])), yield* file.add(pointEntity(ends[1]))];
    const [start, end] = [curve.knots[0], curve.knots[curve.knots.length - 1]];
    const knots = Float64Array.of(start, start, end, end);
    const segment = yield* file.add(curveEntity({ degree: 1, knots, points }, false));
    const representation = yield* file.add(`DEFINITIONAL_REPRESENTATION('',(${segment}),${plane})`);
    return yield* file.add(`PCURVE('',${surface},${representation})`);
  }

  const vertices: [index: number, name: string][] = [];
  function* addVertex(index: number): Entities {
    const known = vertices.find(([other]) => coincide(index, other));
    if (known) return known[1];
    const name = yield* file.add(`VERTEX_POINT('',${names[index]})`);
    vertices.push([index, name]);
    return name;
  }

  function* addEdge(...sides: Side[]): Entities {
    const { indices, curve } = sides[0];
    const [start, end] = [yield* addVertex(indices[0]), yield* addVertex(indices[indices.length - 1])];
    const inSpace = yield* file.add(curveEntity(curve, start === end));
    const onSurface: string[] = [];
    for (const side of sides) onSurface.push(yield* addParameterCurve(side));
    const type = sides.length > 1 ? "SEAM_CURVE" : "SURFACE_CURVE";
    const geometry = yield* file.add(`${type}('',${inSpace},${list(onSurface)},.CURVE_3D.)`);
    return yield* file.add(`EDGE_CURVE('',${start},${end},${geometry},.T.)`);
  }

  // Anticlockwise in (u, v), so that the face's normal is Sᵤ × Sᵥ.
  const loop = [bottom, right, top, left];
  const edges = new Map<Side, string>();
  const oriented: string[] = [];
  for (const [i, side] of loop.entries()) {
    if (side.indices.every((index) => coincide(index, side.indices[0]))) continue;
    const opposite = loop[(i + 2) % 4];
    const onSeam = isSeam(side, opposite);
    const edge = (onSeam && edges.get(opposite)) || (yield* onSeam ? addEdge(side, opposite) : addEdge(side));
    edges.set(side, edge);
    oriented.push(yield* file.add(`ORIENTED_EDGE('',*,*,${edge},${i < 2 ? ".T." : ".F."})`));
  }
  const border = yield* file.add(
    oriented.length > 0 ? `EDGE_LOOP('',${list(oriented)})` : `VERTEX_LOOP('',${yield* addVertex(0)})`,
  );
  const bound = yield* file.add(`FACE_BOUND('',${border},.T.)`);
  return yield* file.add(`ADVANCED_FACE('',(${bound}),${surface},.T.)`);
}
