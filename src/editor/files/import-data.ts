import { counted, InputError } from "../../geometry/errors.ts";
import { replaceData, sourceKindOf, sourcesOf } from "../../graph/sources.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { tell } from "../state/messages.ts";
import { store } from "../state/store.ts";

/** Reads a file of points into the graph's source. */
export async function importData(bytes: Uint8Array, name: string): Promise<void> {
  const { readPoints } = await import("../../formats/read/index.ts");
  const { points, times, weights, closed, notes } = await readPoints(bytes, { name });
  const { catalogue, document } = store.evaluation;
  const source = sourcesOf(catalogue, document.nodes).find(
    (id) => sourceKindOf(definitionOf(catalogue, document.nodes, id)) === "points",
  );
  if (source === undefined) throw new InputError("The graph has no Points node to take these points. Add one first.");
  const said = [`${name}: ${counted(points.length, "point")}.`, ...notes];
  store.apply(
    replaceData(catalogue, document.nodes, source, { points, times, weights, closed }, (note) => said.push(note)),
  );
  store.reframed.next();
  tell(said.join(" "));
}
