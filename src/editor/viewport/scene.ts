import { type Basis, subscript } from "../../geometry/basis.ts";
import { shown } from "../../geometry/errors.ts";
import type { Knots } from "../../geometry/knots.ts";
import { nodeOfRef, splitRef } from "../../graph/document.ts";
import type { NodeError } from "../../graph/errors.ts";
import { type Evaluation, outcomeOf } from "../../graph/evaluator.ts";
import { sourceKindOf, sourcesOf } from "../../graph/sources.ts";
import { hasType, type Value } from "../../graph/values.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { knotsByPoint } from "../drawing/against-t.ts";
import type { Mark } from "../drawing/marks.ts";
import { dimensionOf, marksOf } from "../drawing/value-marks.ts";
import { seriesColour, shownOutputs } from "../state/shown.ts";
import { gridHandles, type Handles, pointHandles } from "./handles.ts";

/** One output in the viewport. */
export interface Layer {
  readonly ref: string;
  readonly value: Value;
  readonly colour: string;
  readonly label: string;
}

/** All that the viewport shows, worked out once from the evaluation and the selection. */
export interface Scene {
  /** 1: values against t. 2: the plane. 3: space, or the first three of more coordinates. */
  readonly dimension: 1 | 2 | 3;
  /** The outputs that are drawn, for the legend. */
  readonly layers: readonly Layer[];
  /** From the back to the front, without the handles' own. */
  readonly marks: readonly Mark[];
  readonly handles: readonly Handles[];
  /** The selected node's basis, which gets a plot of its own. */
  readonly basis?: { readonly value: Basis; readonly label: string };
  /** Why something that should be shown is not. */
  readonly error?: NodeError;
}

/** The main result and the pinned outputs, with the outputs of the node in focus, and the sources of them all. */
export function sceneOf(evaluation: Evaluation, focus?: string): Scene {
  const { catalogue, document, states } = evaluation;
  const colours = new Map(shownOutputs(evaluation));
  const definition = focus === undefined ? undefined : definitionOf(catalogue, document.nodes, focus);
  const focusRefs = Object.keys(definition?.outputs ?? {}).map((port) => `${focus}.${port}`);
  for (const ref of sourceKindOf(definition) ? [] : focusRefs) {
    if (!colours.has(ref)) colours.set(ref, seriesColour(document.pinned.length));
  }
  const all = [...colours].flatMap(([ref, colour]): Layer[] => {
    const { value } = outcomeOf(evaluation, ref);
    return value === undefined ? [] : [{ ref, value, colour, label: labelOf(evaluation, ref) }];
  });
  const isFocused = ({ ref }: Layer): boolean => focusRefs.includes(ref);

  const upstream = [...colours.keys(), ...focusRefs].flatMap((ref) => sourcesOf(catalogue, document.nodes, ref));
  const sources = upstream.length > 0 ? [...new Set(upstream)] : sourcesOf(catalogue, document.nodes);
  const sourceDimension = (id: string): number => {
    const state = states.get(id);
    return (state && !state.error && dimensionOf(Object.values(state.outputs)[0])) || 2;
  };
  // What is in focus decides the kind of view, and what does not fit that view waits.
  const dimensions = [
    ...sources.filter((id) => id === focus).map(sourceDimension),
    ...[...all.filter(isFocused), ...all].map(({ value }) => dimensionOf(value)),
    ...sources.map(sourceDimension),
  ];
  const dimension = viewFor(dimensions.find((each) => each !== undefined) ?? 2);
  const fits = (own: number | undefined): boolean => own !== undefined && viewFor(own) === dimension;
  const layers = all.filter(({ value }) => fits(dimensionOf(value)));

  const times = (count: number): Float64Array | undefined => {
    const knots = all.map(({ value }) => knotsOf(value)).find((each) => each?.pointCount === count);
    return dimension === 1 && knots ? knotsByPoint(knots) : undefined;
  };
  const isBare = !layers.some(({ value }) => hasType(value, "curve") || hasType(value, "surface"));
  const onControlPoints = layers.some(({ value }) => hasType(value, "curve") && !value.knots);
  const handles = sources
    .filter((id) => fits(sourceDimension(id)) || states.get(id)?.error)
    .flatMap((id) => {
      if (sourceKindOf(definitionOf(catalogue, document.nodes, id)) === "grid")
        return gridHandles(evaluation, id) ?? [];
      const { value } = outcomeOf(evaluation, `${id}.points`);
      return (
        pointHandles(
          evaluation,
          id,
          isBare || onControlPoints || id === focus,
          hasType(value, "points") ? times(value.count) : undefined,
        ) ?? []
      );
    });

  const hasParts = layers.some((layer) => isFocused(layer) && !shownOutputs(evaluation).has(layer.ref));
  const marks = layers.flatMap((layer) => {
    const { value, colour } = layer;
    const isResult = hasType(value, "curve") || hasType(value, "surface");
    // A result steps back while its parts are looked at, and one that is selected among others stands out.
    const opacity = hasParts && !isFocused(layer) ? 0.3 : 1;
    const size = !isResult ? 1.5 : opacity < 1 ? 6 : isFocused(layer) && layers.length > 1 ? 3 : 2.25;
    return marksOf(value, { colour, size, opacity }, hasType(value, "points") ? times(value.count) : undefined);
  });
  const knotLabels = all.flatMap(({ value }) => (hasType(value, "knots") ? labelsOf(value, handles) : []));
  const basis = all.flatMap(({ value, label }) => (hasType(value, "basis") ? [{ value, label }] : [])).at(-1);
  const error = [...focusRefs, ...colours.keys()].map((ref) => states.get(nodeOfRef(ref))?.error).find(Boolean);
  return { dimension, layers, marks: [...marks, ...knotLabels], handles, basis, error };
}

function viewFor(dimension: number): Scene["dimension"] {
  return dimension === 1 ? 1 : dimension === 2 ? 2 : 3;
}

function knotsOf(value: Value): Knots | undefined {
  if (hasType(value, "knots")) return value;
  return typeof value === "object" && "knots" in value ? value.knots : undefined;
}

/** A node's id, with the port if it is not the node's first. */
function labelOf({ catalogue, document }: Evaluation, ref: string): string {
  const [id, port] = splitRef(ref);
  return Object.keys(definitionOf(catalogue, document.nodes, id)?.outputs ?? {})[0] === port ? id : ref;
}

/** "u₂ = 3.1" at each of the points that the knots were made for. */
function labelsOf(knots: Knots, handles: readonly Handles[]): Mark[] {
  const points = handles.find(({ coordinates, dimension }) => coordinates.length === knots.pointCount * dimension);
  if (!points) return [];
  const values = knotsByPoint(knots);
  const text = (i: number): string =>
    `u${subscript(i)} = ${shown(Math.abs(values[i]) < 1000 ? Number(values[i].toPrecision(3)) : values[i])}`;
  const { coordinates, dimension } = points;
  return [{ shape: "labels", coordinates, dimension, text, style: { colour: "type-knots", size: 1 }, unframed: true }];
}
