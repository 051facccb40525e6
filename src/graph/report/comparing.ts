/** Several schemes on the same points. */
import { distanceApart } from "../../geometry/measures/apart.ts";
import { freeId, type GraphDocument, type Groups, groupNameOf, type NodeRecord, typeOfGroup } from "../document.ts";
import { addNode } from "../edits.ts";
import { adopted, twinOf } from "../groups/library.ts";
import { hasType, sameData, type Value } from "../values.ts";

/** The greatest distance between each two values; null unless both are curves of one kind. `step` follows each pair. */
export function distancesAmong(values: readonly (Value | undefined)[], step = (): void => {}): (number | null)[][] {
  const distances = values.map((value, i) =>
    values.map((_, j): number | null => (i === j && hasType(value, "curve") ? 0 : null)),
  );
  for (const [i, a] of values.entries()) {
    for (const [j, b] of values.slice(0, i).entries()) {
      distances[i][j] = hasType(a, "curve") && hasType(b, "curve") ? (distanceApart(a, b) ?? null) : null;
      distances[j][i] = distances[i][j];
      step();
    }
  }
  return distances;
}

/** The node that already runs one of the ready-made `schemes`, as it comes, on the points at `source`. */
export function instanceOn(
  { nodes, groups }: GraphDocument,
  schemes: Groups,
  name: string,
  source: string,
): string | undefined {
  const scheme = schemes.get(name);
  const twin = scheme && twinOf(groups, name, scheme);
  const isIt = ({ type, inputs, params }: NodeRecord): boolean =>
    groupNameOf(type) === twin && sameData(inputs, { points: source }) && sameData(params, {});
  return twin && [...nodes].find(([, record]) => isIt(record))?.[0];
}

/** A document in which one of the ready-made `schemes` runs on the points at `source`, and the node that does so. */
export function withScheme(
  document: GraphDocument,
  schemes: Groups,
  name: string,
  source: string,
): { document: GraphDocument; id: string } {
  const there = instanceOn(document, schemes, name, source);
  if (there !== undefined) return { document, id: there };
  const { groups, names } = adopted(document.groups, new Map([...schemes].filter(([each]) => each === name)));
  const id = freeId(document.nodes, name);
  const record = { type: typeOfGroup(names.get(name) ?? name), params: {}, inputs: { points: source } };
  return { document: addNode(id, record)({ ...document, groups }), id };
}
