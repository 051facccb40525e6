/** How large a value is, and where it lies. */
import { Curve } from "../../geometry/curve.ts";
import { InputError, shown } from "../../geometry/errors.ts";
import { clamp } from "../../geometry/indices.ts";
import { type Box, boxOf, extentOf } from "../../geometry/points.ts";
import { Surface } from "../../geometry/surface.ts";
import type { Exportable } from "./writer.ts";

/** The box around a value. A curve or a surface is sampled for it, since coefficients can lie far outside. */
export function boxAround(value: Exclude<Exportable, { kind: "knots" }>, samplesToSpan = 1024): Box {
  if (value.kind === "points") return boxOf(value.coordinates, value.dimension);
  if (value.kind === "tangents") return boxOf(value.anchors, value.dimension);
  const count = ({ breaks }: { breaks: Float64Array }, most: number): number =>
    clamp(samplesToSpan * (breaks.length - 1) + 1, 2, most);
  const samples =
    value.kind === "curve"
      ? value.sample(count(value, 2 + Math.floor(100_000 / value.lanes)))
      : value.mesh(count(value.u, 129), count(value.v, 129)).positions;
  return boxOf(samples, value.dimension);
}

/** A value enlarged about the origin. Its parameters, times and weights stay as they are. */
export function scaled(value: Exportable, factor: number): Exportable {
  if (factor === 1 || value.kind === "knots") return value;
  const stride = "rational" in value && value.rational ? value.dimension + 1 : Infinity;
  const times = (numbers: Float64Array): Float64Array => {
    const result = numbers.map((x, at) => (at % stride === stride - 1 ? x : factor * x));
    if (result.every((x) => Math.abs(x) < 1e150)) return result;
    throw new InputError(`A scale of ${shown(factor)} makes the coordinates too large. Give a smaller one.`);
  };
  if (value.kind === "points") return { ...value, coordinates: times(value.coordinates) };
  if (value.kind === "tangents") {
    return { ...value, anchors: times(value.anchors), derivatives: value.derivatives.map(times) };
  }
  const coefficients = times(value.coefficients);
  return value.kind === "curve"
    ? new Curve({ ...value, coefficients }, value)
    : new Surface({ ...value, coefficients });
}

/**
 * The point to measure from in 32-bit numbers, which have seven digits: a round one near the middle of a box that lies
 * far out, as map coordinates do, and else the origin itself.
 */
export function localOrigin(box: Box): number[] {
  const extent = extentOf(box) || 1;
  const middle = box.min.map((low, c) => low / 2 + box.max[c] / 2);
  if (middle.every((x) => Math.abs(x) <= 4 * extent)) return middle.map(() => 0);
  const power = Math.floor(Math.log10(extent)) - 1;
  return middle.map((x) => Number(`${BigInt(Math.round(x / 10 ** power))}e${power}`));
}

export function movedNote(origin: readonly number[]): string {
  return `The coordinates are measured from (${origin.join(", ")}), since 32-bit numbers would lose their detail so far out.`;
}
