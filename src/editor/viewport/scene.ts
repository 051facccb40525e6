import type { Basis } from "../../geometry/basis.ts";
import type { Knots } from "../../geometry/knots.ts";
import type { Points } from "../../geometry/points.ts";
import { nodeOfRef, splitRef } from "../../graph/document.ts";
import type { NodeError } from "../../graph/errors.ts";
import { type Evaluation, outcomeOf } from "../../graph/evaluator.ts";
import { isBoundary } from "../../graph/groups/boundary.ts";
import { flatOf, pathsOf } from "../../graph/groups/flat.ts";
import { computedKindOf, sourceKindOf, sourcesOf } from "../../graph/sources.ts";
import { upstreamOf } from "../../graph/topology.ts";
import { hasType, type Value } from "../../graph/values.ts";
import { definitionOf, outputType } from "../../graph/wiring.ts";
import { grevilleOf, knotsByPoint } from "../drawing/against-t.ts";
import type { Mark, Style } from "../drawing/marks.ts";
import { dimensionOf, dotsOf, marksOf } from "../drawing/value-marks.ts";
import { pointListOf } from "../state/point-edits.ts";
import { seriesColour, shownOutputs } from "../state/shown.ts";
import { curveLabels, knotLabels, spanHulls } from "./annotations.ts";
import { gridHandles, type Handles, pointHandles } from "./handles.ts";
import { tangentHandles } from "./tangent-handles.ts";

/** One output in the viewport. */
export interface Layer {
  readonly ref: string;
  readonly value: Value;
  readonly colour: string;
  readonly label: string;
  /** Whether it is of the selected node. */
  readonly isFocused: boolean;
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
  readonly basis?: Basis;
  /** Why something that should be shown is not. */
  readonly error?: NodeError;
}

/** The main result and the pinned outputs, with the outputs of the node in focus, and the sources of them all. */
export function sceneOf(evaluation: Evaluation, focus?: string): Scene {
  // Handles are of the flat graph, so that points and tangents can be dragged from inside a group and from outside.
  const flat = flatOf(evaluation);
  const { catalogue, document, states } = flat;
  const colours = coloursOf(evaluation, focus);
  const all = [...colours].flatMap(([ref, colour]): Layer[] => {
    const { value } = outcomeOf(evaluation, ref);
    const isFocused = nodeOfRef(ref) === focus;
    return value === undefined ? [] : [{ ref, value, colour, label: labelOf(evaluation, ref), isFocused }];
  });
  const makers = [...colours.keys()].map((ref) => nodeOfRef(flat.aliases?.get(ref) ?? ref));
  const roots = [...(focus === undefined ? [] : pathsOf(evaluation, focus)), ...makers];
  const involved = upstreamOf(document.nodes, ...roots);
  const everySource = sourcesOf(catalogue, document.nodes);
  const computed = computedPoints(flat, involved);
  const sources =
    computed.length > 0 || everySource.some((id) => involved.has(id))
      ? everySource.filter((id) => involved.has(id))
      : everySource;

  // What is in focus decides the kind of view, and what does not fit that view waits.
  const sourceDimension = (id: string): number | undefined =>
    pointListOf(evaluation, id)?.dimension ?? (gridHandles(flat, id) && 3);
  const dimensions = [
    ...sources.filter((id) => id === focus).map(sourceDimension),
    ...[...all.filter(({ isFocused }) => isFocused), ...all].map(({ value }) => dimensionOf(value)),
    ...sources.slice(0, 1).map(sourceDimension),
  ];
  const dimension = viewFor(dimensions.find((each) => each !== undefined) ?? 2);
  const fits = (own: number | undefined): boolean => own !== undefined && viewFor(own) === dimension;
  const layers = all.filter(({ value }) => fits(dimensionOf(value)));

  const timesOf = (value: Value | undefined): Float64Array | undefined =>
    dimension === 1 && hasType(value, "points") ? abscissaeOf(flat, all, value) : undefined;
  // The polygon is drawn where it is all there is, and where the points are control points.
  const hasPolygon = !layers.some(isResult) || layers.some((layer) => isOnControlPoints(evaluation, layer));
  const sourceHandles = (id: string): Handles | undefined =>
    sourceKindOf(definitionOf(catalogue, document.nodes, id)) === "grid"
      ? gridHandles(flat, id, layers.length === 0 || id === focus)
      : pointHandles(evaluation, id, hasPolygon || id === focus, timesOf(outcomeOf(evaluation, `${id}.points`).value));
  const handles = [
    ...sources.filter((id) => fits(sourceDimension(id))).flatMap((id) => sourceHandles(id) ?? []),
    ...[...involved].flatMap((id) => {
      const tangents = tangentHandles(flat, id);
      return tangents && fits(tangents.typed?.(0).values.length) ? [tangents] : [];
    }),
  ];

  const marks = [
    ...hullsOf(evaluation, focus),
    ...backToFront(layers).flatMap((layer) => marksOf(layer.value, styleOf(layer, layers), timesOf(layer.value))),
    ...computed
      .filter((points) => fits(points.dimension) && !layers.some(({ value }) => value === points))
      .map((points) => dotsOf(points, { colour: "ink", size: 2.5 }, timesOf(points))),
    ...all.flatMap(({ value }) => (hasType(value, "knots") ? knotLabels(value, handles) : [])),
    ...curveLabels(
      layers.flatMap(({ value, ...layer }) =>
        hasType(value, "curve") && value.lanes === 1 ? [{ ...layer, curve: value }] : [],
      ),
    ),
  ];
  const bases = all.flatMap(({ value, isFocused }) => (hasType(value, "basis") ? [{ value, isFocused }] : []));
  const basis = (bases.find(({ isFocused }) => isFocused) ?? bases.at(0))?.value;
  const error = roots.map((id) => states.get(id)?.error).find(Boolean);
  return { dimension, layers, marks, handles, basis, error };
}

/** What stays in the viewport, and then the outputs of the node in focus. A source's are there already, as its handles. */
function coloursOf(evaluation: Evaluation, focus: string | undefined): Map<string, string> {
  const { catalogue, document } = evaluation;
  const colours = new Map(shownOutputs(evaluation));
  const definition = focus === undefined ? undefined : definitionOf(catalogue, document.nodes, focus);
  for (const port of !definition || sourceKindOf(definition) ? [] : Object.keys(definition.outputs)) {
    if (!colours.has(`${focus}.${port}`)) colours.set(`${focus}.${port}`, seriesColour(document.pinned.length));
  }
  // Inside a group, the curves and surfaces that it gives are in view too.
  const given = [...document.nodes.values()].filter(isBoundary).flatMap(({ inputs }) => Object.values(inputs));
  for (const ref of given) {
    const type = outputType(catalogue, document.nodes, ref);
    const isOwnShape = (type === "curve" || type === "surface") && !shownOutputs(evaluation).has(ref);
    if (isOwnShape) colours.set(ref, seriesColour(document.pinned.length + 1));
  }
  return colours;
}

/** The points of those nodes that work them out. They cannot be dragged, so they are solid dots, and no handles. */
function computedPoints({ catalogue, document, states }: Evaluation, ids: Iterable<string>): Points[] {
  return [...ids].flatMap((id) => {
    const state = computedKindOf(definitionOf(catalogue, document.nodes, id)) && states.get(id);
    const [points] = state && !state.error ? Object.values(state.outputs) : [];
    return hasType(points, "points") ? [points] : [];
  });
}

/** Where one-dimensional points stand along t: at the knots made for them, or as control values under their B-splines. */
function abscissaeOf(
  { states, aliases }: Evaluation,
  layers: readonly Layer[],
  points: Points,
): Float64Array | undefined {
  const { count } = points;
  // Another list may be as long, so knots that were made from these very points come first.
  const ownKnots = [...states.values()].flatMap((state) =>
    !state.error && state.wired.points === points ? Object.values(state.outputs).map(knotsOf) : [],
  );
  const fitting = layers.map(({ value }) => knotsOf(value)).filter((each) => each?.pointCount === count);
  const knots = fitting.find((each) => ownKnots.includes(each)) ?? fitting.at(0);
  if (knots) return knotsByPoint(knots);
  const bases = layers.map(({ ref }) => {
    const state = states.get(nodeOfRef(aliases?.get(ref) ?? ref));
    return state?.error ? undefined : (state?.outputs.basis ?? state?.wired.basis);
  });
  const basis = bases.find((each) => hasType(each, "basis") && each.count === count);
  return hasType(basis, "basis") ? grevilleOf(basis) : undefined;
}

function isOnControlPoints({ states }: Evaluation, { ref, value }: Layer): boolean {
  const state = states.get(nodeOfRef(ref));
  const takesPoints = state && !state.error && Object.values(state.wired).some((each) => hasType(each, "points"));
  return takesPoints === true && hasType(value, "curve") && !value.knots;
}

/** The main result lies over the pinned ones, and what is in focus over them all. Surfaces stand side by side, in order. */
function backToFront(layers: readonly Layer[]): Layer[] {
  const surfaces = layers.filter(({ value }) => hasType(value, "surface"));
  const others = layers.filter((layer) => !surfaces.includes(layer)).reverse();
  return [...surfaces, ...others.sort((a, b) => Number(a.isFocused) - Number(b.isFocused))];
}

function isResult({ value }: Layer): boolean {
  return hasType(value, "curve") || hasType(value, "surface");
}

/** A result steps back while its pieces or its borders are looked at. One that is selected among others stands out. */
function styleOf(layer: Layer, layers: readonly Layer[]): Style {
  const { colour, isFocused, value } = layer;
  const isPart = (other: Value): boolean =>
    hasType(other, "pieces") || (hasType(value, "surface") && hasType(other, "curve"));
  if (!isResult(layer)) return { colour, size: 1.5 };
  if (!isFocused && layers.some((other) => other.isFocused && isPart(other.value)))
    return { colour, size: 6, opacity: 0.3 };
  return { colour, size: isFocused && layers.filter(isResult).length > 1 ? 3.25 : 2.25 };
}

/** The hulls of a selected curve on control points. */
function hullsOf({ states }: Evaluation, focus: string | undefined): Mark[] {
  const state = focus === undefined ? undefined : states.get(focus);
  if (!state || state.error) return [];
  const [{ curve, basis }, { points }] = [state.outputs, state.wired];
  const isOnControlPoints =
    hasType(curve, "curve") && !curve.knots && hasType(basis, "basis") && hasType(points, "points");
  return isOnControlPoints ? spanHulls(basis, points) : [];
}

function viewFor(dimension: number): Scene["dimension"] {
  return dimension === 1 ? 1 : dimension === 2 ? 2 : 3;
}

export function knotsOf(value: Value): Knots | undefined {
  if (hasType(value, "knots")) return value;
  return typeof value === "object" && "knots" in value ? value.knots : undefined;
}

/** A node's id, with the port if it is not the node's first. */
function labelOf({ catalogue, document }: Evaluation, ref: string): string {
  const [id, port] = splitRef(ref);
  if (id.startsWith("/")) return `${id.slice(1)}, outside`;
  return Object.keys(definitionOf(catalogue, document.nodes, id)?.outputs ?? {})[0] === port ? id : ref;
}
