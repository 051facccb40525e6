import { openGraph } from "knotwork";

export function open(nodes) {
  return openGraph({ format: "knotwork", version: 1, nodes });
}

/** A number in [0, 1) that looks random, and is the same in every run. */
export function noise(i) {
  return Math.abs(Math.sin(12.9898 * (i + 1)) * 43758.5453) % 1;
}

/** A winding path with uneven steps. */
export function path(count, dimension) {
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: dimension }, (_, c) => 100 * Math.sin((0.011 + 0.006 * c) * i + c) + noise(i * dimension + c)),
  );
}

/** Rising numbers whose steps lie between 0.2 and 1.8. */
export function uneven(count) {
  return Array.from({ length: count }, (_, i) => i + 0.8 * noise(i));
}

const points = "data.points";
const knots = "knots.knots";
const parametrized = (nodes) => ({ knots: { type: "parametrization", inputs: { points } }, ...nodes });
const arcs = (degree) => ({ type: "lagrange", params: { degree }, inputs: { points, knots } });

const joined = (rule) =>
  parametrized({
    tangents: { type: `${rule}-tangents`, inputs: { points, knots } },
    out: { type: "hermite", inputs: { points, tangents: "tangents.tangents" } },
  });

const blended = (order) =>
  parametrized({
    arcs: arcs(order),
    basis: { type: "bspline-basis", params: { order }, inputs: { knots } },
    out: { type: "blender", inputs: { pieces: "arcs.pieces", basis: "basis.basis" } },
  });

/** The nodes from `data.points` to `out.curve`, by the name of the scheme. */
export const schemes = {
  "Catmull-Rom": joined("catmull-rom"),
  Bessel: joined("bessel"),
  cardinal: joined("cardinal"),
  neighbour: joined("neighbour"),
  circle: joined("circle"),
  Akima: joined("akima"),
  monotone: joined("monotone"),
  "natural spline": joined("c2"),
  Overhauser: blended(2),
  subspline: blended(3),
  deformation: parametrized({ arcs: arcs(2), out: { type: "deformation", inputs: { pieces: "arcs.pieces" } } }),
  "B-spline curve": { out: { type: "bspline-curve", inputs: { points } } },
  "B-spline interpolation": parametrized({ out: { type: "bspline-interpolation", inputs: { points, knots } } }),
};

export function openScheme(name, params) {
  return open({ data: { type: "points", params }, ...schemes[name] });
}
