/** Wavefront OBJ: a curve as polylines, and a surface as triangles with normals. Coordinates keep all their digits. */
import type { Curve } from "../../geometry/curve.ts";
import type { Note } from "../../geometry/errors.ts";
import type { Mesh } from "../../geometry/mesh/mesh.ts";
import type { Surface } from "../../geometry/surface.ts";
import { inSpace } from "./cad.ts";
import { meshFor } from "./mesh.ts";
import { polylineOf, strokesOf } from "./strokes.ts";
import { plainText } from "./text.ts";
import { chunked, item, type WriteOptions } from "./writer.ts";

/** In a name, a backslash would continue the line, and # would start a comment. */
function objectLine(title: string): string {
  return `o ${plainText(title).replace(/[\\#]/g, "_")}`;
}

function* curveLines(curve: Curve, options: WriteOptions, note: Note): Iterable<string> {
  const { strokes, tolerance } = strokesOf(curve, 3, options, note);
  const { samples } = options;
  const polylines = strokes.map((stroke) =>
    samples === undefined ? polylineOf(stroke, tolerance) : stroke.sample(samples),
  );
  yield objectLine(options.title || "curve");
  let first = 1;
  for (const [n, { dimension, closed }] of strokes.entries()) {
    const segments = polylines[n].length / dimension - 1;
    const count = closed && segments > 1 ? segments : segments + 1;
    for (let i = 0; i < count; i++) yield `v ${inSpace(polylines[n], dimension, i).join(" ")}`;
    // One to a line, since some readers take a longer list as pairs.
    for (let i = 0; i < segments; i++) yield `l ${first + i} ${first + ((i + 1) % count)}`;
    first += count;
  }
}

function* meshLines({ positions, normals, indices }: Mesh, title: string): Iterable<string> {
  yield objectLine(title);
  for (let i = 0; i < positions.length / 3; i++) yield `v ${item(positions, i, 3, " ")}`;
  const rounded = (at: number): number => Math.round(normals[at] * 1e7) / 1e7;
  for (let at = 0; at < normals.length; at += 3) yield `vn ${rounded(at)} ${rounded(at + 1)} ${rounded(at + 2)}`;
  const corner = (at: number): string => `${indices[at] + 1}//${indices[at] + 1}`;
  for (let at = 0; at < indices.length; at += 3) yield `f ${corner(at)} ${corner(at + 1)} ${corner(at + 2)}`;
}

export function writeObj(shape: Curve | Surface, options: WriteOptions, note: Note): Iterable<string> {
  if (shape.kind === "curve") return chunked(curveLines(shape, options, note));
  return chunked(meshLines(meshFor(shape, options, note), options.title || "surface"));
}
