import { hasType, type Value } from "../../graph/values.ts";
import { sketchOf } from "../drawing/sketch.ts";
import type { Picture } from "../drawing/thumbnail.ts";
import { dimensionOf } from "../drawing/value-marks.ts";

/** A value as a thumbnail shows it. */
export function pictureOf(value: Value, colour: string): Picture {
  const marks = sketchOf(value, { colour, size: hasType(value, "curve") || hasType(value, "knots") ? 1.5 : 1 });
  return { marks, stretched: (dimensionOf(value) ?? 1) === 1 };
}
