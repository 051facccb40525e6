import { sitesOf } from "../../geometry/sites.ts";
import { type Edit, setParams } from "../../graph/edits.ts";
import type { Evaluation } from "../../graph/evaluator.ts";
import { unpack } from "../../graph/packed.ts";
import { hasType } from "../../graph/values.ts";
import { activeParams } from "../controls/param-control.ts";
import { arrowScale } from "../drawing/value-marks.ts";
import type { Handles } from "./handles.ts";

/** A tangent that the user gives, at one of the kept points. */
interface Given {
  readonly site: number;
  readonly vector: readonly number[];
  /** Undefined leaves the tangent to the node again. */
  set(vector: readonly number[] | undefined): Edit;
}

/** The heads of the tangents that a node takes as parameters: one at each point, or one at a clamped end. */
export function tangentHandles({ catalogue, document, states }: Evaluation, node: string): Handles | undefined {
  const [record, state] = [document.nodes.get(node), states.get(node)];
  const definition = record && catalogue.get(record.type);
  if (!record || !definition || !state || state.error) return undefined;
  const active = new Map(activeParams(definition, record));
  const { points, knots } = state.wired;
  const ends = ["startTangent", "endTangent"].filter((name) => active.has(name));
  if (!hasType(points, "points") || points.lanes > 1 || (ends.length === 0 && !active.has("tangents")))
    return undefined;

  const sites = sitesOf(points, hasType(knots, "knots") ? knots : undefined);
  const { dimension, count } = sites;
  const stored = (name: string): unknown[] => [unpack(record.params[name]) ?? []].flat();
  const atEnd = (name: string): Given => ({
    site: name === "startTangent" ? 0 : count - 1,
    vector: Array.from({ length: dimension }, (_, c) => Number(stored(name)[c] ?? 0)),
    set: (vector) => setParams(node, { [name]: vector }),
  });
  const atEach = (made: Float64Array): Given[] =>
    Array.from({ length: count }, (_, site) => ({
      site,
      vector: Array.from(made.subarray(site * dimension, (site + 1) * dimension)),
      set(vector) {
        const list = stored("tangents");
        list[sites.knots.kept?.[site] ?? site] = vector;
        return setParams(node, { tangents: Array.from(list, (entry) => entry ?? null) });
      },
    }));
  const { tangents } = state.outputs;
  const given =
    active.has("tangents") && hasType(tangents, "tangents")
      ? atEach(tangents.derivatives[0])
      : sites.closed
        ? []
        : ends.map(atEnd);
  if (given.length === 0) return undefined;

  // Against t, a point is (uᵢ, value) and its tangent is (1, slope).
  const isPlot = dimension === 1;
  const tail = ({ site }: Given): number[] => [
    ...(isPlot ? [sites.knots.values[site]] : []),
    ...sites.coordinates.subarray(site * dimension, (site + 1) * dimension),
  ];
  const head = (each: Given): number[] =>
    tail(each).map(
      (value, c) => value + arrowScale(sites.knots, each.site) * (isPlot ? [1, ...each.vector] : each.vector)[c],
    );
  const placed = { coordinates: Float64Array.from(given.flatMap(head)), dimension: Math.max(dimension, 2) };
  const colour = "type-tangents";
  return {
    node,
    ...placed,
    marks: [
      { shape: "arrows", ...placed, tails: Float64Array.from(given.flatMap(tail)), style: { colour, size: 1.5 } },
      { shape: "dots", ...placed, style: { colour, size: 7, opacity: 0.18 } },
    ],
    name: (index) => `Tangent ${given[index].site}`,
    move(index, position) {
      const scale = arrowScale(sites.knots, given[index].site);
      const vector = tail(given[index]).map((value, c) => Number(((position[c] - value) / scale).toPrecision(6)));
      return given[index].set(isPlot ? vector.slice(1) : vector);
    },
    remove: (index) => given[index].set(undefined),
    typed: (index) => ({ values: given[index].vector, set: given[index].set }),
  };
}
