/** Binary STL: a header of 80 bytes, the number of triangles, and for each its normal and its corners. */
import type { Note } from "../../geometry/errors.ts";
import { areaVector } from "../../geometry/mesh/triangles.ts";
import type { Surface } from "../../geometry/surface.ts";
import { lengthOfVector } from "../../geometry/vectors.ts";
import { meshFor, records, singlePrecisionBox } from "./mesh.ts";
import { localOrigin, movedNote } from "./size.ts";
import { plainText } from "./text.ts";
import type { WriteOptions } from "./writer.ts";

export function* writeStl(surface: Surface, options: WriteOptions, note: Note): Iterable<Uint8Array> {
  const mesh = meshFor(surface, options, note);
  const { positions, indices } = mesh;
  const origin = localOrigin(singlePrecisionBox(mesh));
  if (origin.some(Boolean)) note(movedNote(origin));

  const header = new Uint8Array(84);
  // Readers take "solid" at the start for the text form, and "COLOR=" anywhere for a colour.
  const title = plainText(options.title ?? "").replaceAll("=", " ");
  new TextEncoder().encodeInto(`Knotwork ${title}`, header.subarray(0, 80));
  new DataView(header.buffer).setUint32(80, indices.length / 3, true);
  yield header;
  yield* records(indices.length / 3, 50, (view, at, triangle) => {
    const corners = indices.subarray(3 * triangle, 3 * triangle + 3);
    const normal = areaVector(positions, corners);
    const length = lengthOfVector(normal);
    for (let c = 0; c < 3; c++) {
      view.setFloat32(at + 4 * c, normal[c] / length, true);
      for (let i = 0; i < 3; i++) {
        view.setFloat32(at + 12 * (i + 1) + 4 * c, positions[3 * corners[i] + c] - origin[c], true);
      }
    }
  });
}
