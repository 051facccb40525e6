import type { Layout } from "../../geometry/points.ts";
import type { Spans } from "../../geometry/spans.ts";
import type { Surface } from "../../geometry/surface.ts";

export interface Style {
  /** A colour variable of theme.css, without its dashes. */
  readonly colour: string;
  /** Of a line, or the radius of a dot, in pixels. */
  readonly size: number;
  readonly opacity?: number;
  readonly dashed?: boolean;
  /** Fills what the line encloses, faintly. */
  readonly tinted?: boolean;
}

interface Styled {
  readonly style: Style;
  /** Left out when the view is fitted, since it may swing far from what matters. */
  readonly unframed?: boolean;
}

/** Unlike a `Curve`, it may jump between spans, and its denominator may vanish. */
export interface CurveMark extends Styled, Layout {
  readonly shape: "curve";
  readonly spans: Spans;
  readonly rational: boolean;
}

export interface PolygonMark extends Styled, Layout {
  readonly shape: "polygon";
  readonly coordinates: Float64Array;
  readonly closed: boolean;
}

export interface DotsMark extends Styled {
  readonly shape: "dots";
  readonly coordinates: Float64Array;
  readonly dimension: number;
  /** Drawn as rings, which is the look of what can be dragged. */
  readonly hollow?: boolean;
}

export interface ArrowsMark extends Styled {
  readonly shape: "arrows";
  readonly tails: Float64Array;
  /** The heads. */
  readonly coordinates: Float64Array;
  readonly dimension: number;
}

export interface LabelsMark extends Styled {
  readonly shape: "labels";
  readonly coordinates: Float64Array;
  readonly dimension: number;
  text(index: number): string;
}

export interface SurfaceMark extends Styled {
  readonly shape: "surface";
  readonly surface: Surface;
}

/**
 * Something to draw, in the data's own coordinates, of which there are at least two. The plane view, the 3D view and
 * the thumbnails all draw marks, and know nothing of nodes.
 */
export type Mark = CurveMark | PolygonMark | DotsMark | ArrowsMark | LabelsMark | SurfaceMark;
