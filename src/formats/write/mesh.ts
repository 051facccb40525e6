/** What the formats of triangles share. */
import { InputError, type Note } from "../../geometry/errors.ts";
import { type Mesh, meshAt } from "../../geometry/mesh/mesh.ts";
import { type Box, boxOf, extentOf } from "../../geometry/points.ts";
import type { Surface } from "../../geometry/surface.ts";
import { latticeFor } from "./tolerance.ts";
import type { WriteOptions } from "./writer.ts";

export function meshFor(surface: Surface, options: WriteOptions, note: Note): Mesh {
  const mesh = meshAt(surface, ...latticeFor(surface, options, note));
  if (mesh.indices.length > 0) return mesh;
  throw new InputError("The mesh has no triangle with an area. Spread the grid's points out, or take more samples.");
}

/** The box of a mesh, which must be of a size that 32-bit numbers can hold. */
export function singlePrecisionBox({ positions }: Mesh): Box {
  const box = boxOf(positions, 3);
  const extent = extentOf(box);
  if (extent > 1e-30 && extent < 1e30) return box;
  throw new InputError(`The surface is too ${extent > 1 ? "large" : "small"} for 32-bit numbers. Give it a scale.`);
}

/** Records of equal size, gathered into chunks that are worth a write each. `write` must write little-endian. */
export function* records(
  count: number,
  bytes: number,
  write: (view: DataView, at: number, index: number) => void,
): Iterable<Uint8Array> {
  const batch = Math.floor(65_536 / bytes);
  for (let first = 0; first < count; first += batch) {
    const chunk = new Uint8Array(Math.min(batch, count - first) * bytes);
    const view = new DataView(chunk.buffer);
    for (let at = 0; at < chunk.length; at += bytes) write(view, at, first + at / bytes);
    yield chunk;
  }
}
