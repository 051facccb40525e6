/** Binary glTF 2.0 with one mesh. glTF has y up and measures in metres. */
import type { Note } from "../../geometry/errors.ts";
import type { Surface } from "../../geometry/surface.ts";
import { meshFor, records, singlePrecisionBox } from "./mesh.ts";
import { localOrigin } from "./size.ts";
import { plainText } from "./text.ts";
import { UNITS } from "./units.ts";
import type { WriteOptions } from "./writer.ts";

const [UNSIGNED_SHORT, UNSIGNED_INT, FLOAT, ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [5123, 5125, 5126, 34962, 34963];
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

/** A quarter turn about x, which keeps the handedness. */
function yUp([x, y, z]: Iterable<number>): number[] {
  return [x, z, -y];
}

function words(...values: number[]): Iterable<Uint8Array> {
  return records(values.length, 4, (view, at, i) => view.setUint32(at, values[i], true));
}

function vectors(count: number, vector: (i: number) => number[]): Iterable<Uint8Array> {
  return records(count, 12, (view, at, i) => {
    for (const [c, x] of vector(i).entries()) view.setFloat32(at + 4 * c, x, true);
  });
}

/** Every chunk has a multiple of four bytes. */
function padding(length: number, byte: number): Uint8Array {
  return new Uint8Array(-length & 3).fill(byte);
}

export function* writeGlb(surface: Surface, options: WriteOptions, note: Note): Iterable<Uint8Array> {
  const mesh = meshFor(surface, options, note);
  const { positions, normals, indices } = mesh;
  const box = singlePrecisionBox(mesh);
  const origin = localOrigin(box);
  const metres = UNITS[options.units ?? "m"] / UNITS.m;
  const local = (point: ArrayLike<number>): number[] => yUp(origin.map((o, c) => Math.fround((point[c] - o) * metres)));
  const [low, high] = [local(box.min), local(box.max)];

  const count = positions.length / 3;
  // 65,535 is no index: it restarts a strip.
  const indexBytes = count <= 65_535 ? 2 : 4;
  const lengths = [12 * count, 12 * count, indexBytes * indices.length];
  const byteLength = lengths[0] + lengths[1] + lengths[2];
  const name = plainText(options.title ?? "") || "surface";
  const vec3 = { componentType: FLOAT, count, type: "VEC3" };
  const gltf = {
    asset: { version: "2.0", generator: "Knotwork" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name, mesh: 0, translation: yUp(origin.map((o) => o * metres)) }],
    meshes: [{ name, primitives: [{ attributes: { POSITION: 0, NORMAL: 1 }, indices: 2, material: 0 }] }],
    materials: [
      {
        doubleSided: true,
        pbrMetallicRoughness: { baseColorFactor: [0.7, 0.7, 0.7, 1], metallicFactor: 0, roughnessFactor: 0.6 },
      },
    ],
    accessors: [
      { bufferView: 0, ...vec3, min: [low[0], low[1], high[2]], max: [high[0], high[1], low[2]] },
      { bufferView: 1, ...vec3 },
      {
        bufferView: 2,
        componentType: indexBytes === 2 ? UNSIGNED_SHORT : UNSIGNED_INT,
        count: indices.length,
        type: "SCALAR",
      },
    ],
    bufferViews: lengths.map((length, i) => ({
      buffer: 0,
      byteOffset: 12 * count * i,
      byteLength: length,
      target: i < 2 ? ARRAY_BUFFER : ELEMENT_ARRAY_BUFFER,
    })),
    buffers: [{ byteLength }],
  };

  const json = new TextEncoder().encode(JSON.stringify(gltf));
  const [spaces, zeros] = [padding(json.length, 0x20), padding(byteLength, 0)];
  const [jsonBytes, binaryBytes] = [json.length + spaces.length, byteLength + zeros.length];
  yield* words(MAGIC, 2, 28 + jsonBytes + binaryBytes, jsonBytes, JSON_CHUNK);
  yield* [json, spaces];
  yield* words(binaryBytes, BINARY_CHUNK);
  yield* vectors(count, (i) => local(positions.subarray(3 * i, 3 * i + 3)));
  yield* vectors(count, (i) => yUp(normals.subarray(3 * i, 3 * i + 3)));
  yield* records(indices.length, indexBytes, (view, at, i) =>
    indexBytes === 2 ? view.setUint16(at, indices[i], true) : view.setUint32(at, indices[i], true),
  );
  yield zeros;
}
