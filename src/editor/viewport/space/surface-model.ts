import { BufferAttribute, BufferGeometry, type Material, Mesh as ThreeMesh } from "three";
import { type Curvatures, curvaturesAt } from "../../../geometry/mesh/curvature.ts";
import { placesOf } from "../../../geometry/mesh/lattice.ts";
import { type Mesh, meshAt } from "../../../geometry/mesh/mesh.ts";
import type { Patches } from "../../../geometry/patches.ts";
import type { Projection } from "./camera.ts";
import { localised } from "./local.ts";
import { type Grade, inThreeDimensions, meshLines } from "./meshing.ts";
import type { Quantity, Scale } from "./shading.ts";

/** A surface's mesh, on the graphics card and for picking. */
export class SurfaceModel {
  readonly grade: Grade;
  readonly object: ThreeMesh;
  private readonly surface: Patches;
  private readonly lines: readonly Float64Array[];
  private readonly mesh: Mesh;
  private readonly shares: BufferAttribute;
  private curvatures?: Curvatures;
  private scale?: Scale;
  private seen?: { readonly pose: Projection["pose"]; readonly places: Float64Array };

  constructor(surface: Patches, grade: Grade, material: Material) {
    this.grade = grade;
    this.surface = inThreeDimensions(surface);
    this.lines = meshLines(this.surface, grade);
    const [us, vs] = this.lines;
    this.mesh = meshAt(this.surface, us, vs);
    const count = us.length * vs.length;
    const [inU, inV] = [placesOf(surface.u, us), placesOf(surface.v, vs)].map((places) =>
      places.map(({ span, s }) => span + s),
    );
    const cells = new Float32Array(2 * count).map((_, at) =>
      at % 2 ? inV[Math.floor(at / 2 / us.length)] : inU[(at / 2) % us.length],
    );
    const { positions, matrix } = localised(this.mesh.positions, 3);
    this.shares = new BufferAttribute(new Float32Array(count), 1);
    const geometry = new BufferGeometry()
      .setIndex(new BufferAttribute(this.mesh.indices, 1))
      .setAttribute("position", new BufferAttribute(positions, 3))
      .setAttribute("normal", new BufferAttribute(new Float32Array(this.mesh.normals), 3))
      .setAttribute("cell", new BufferAttribute(cells, 2))
      .setAttribute("share", this.shares);
    this.object = new ThreeMesh(geometry, material);
    Object.assign(this.object, { matrix, matrixAutoUpdate: false, frustumCulled: false });
  }

  /** One number for each vertex. */
  valuesOf(quantity: Quantity): Float64Array {
    if (quantity === "height") return new Float64Array(this.shares.count).map((_, i) => this.mesh.positions[3 * i + 2]);
    this.curvatures ??= curvaturesAt(this.surface, this.lines[0], this.lines[1]);
    return this.curvatures[quantity];
  }

  /** Tells each vertex how far up the scale it is. */
  colourBy(scale: Scale): void {
    if (scale === this.scale) return;
    this.scale = scale;
    const { quantity, low, high } = scale;
    // A spike far off the scale is cut, or it would flood the cells around it.
    this.shares.set(
      this.valuesOf(quantity).map((value) => Math.max(-1, Math.min((value - low) / (high - low), 2)) || 0),
    );
    this.shares.needsUpdate = true;
  }

  /** The depth of the nearest triangle at a place in the picture, if there is one. */
  depthAt(projection: Projection, [x, y]: readonly number[]): number | undefined {
    const { positions, indices } = this.mesh;
    if (this.seen?.pose !== projection.pose)
      this.seen = { pose: projection.pose, places: projection.flattened(positions, 3) };
    const { places } = this.seen;
    let nearest: number | undefined;
    for (let at = 0; at < indices.length; at += 3) {
      const a = 2 * indices[at];
      const b = 2 * indices[at + 1];
      const c = 2 * indices[at + 2];
      // Twice the area between the place and the side that faces each corner. Inside, the three share a sign.
      const atA = (places[b] - x) * (places[c + 1] - y) - (places[c] - x) * (places[b + 1] - y);
      const atB = (places[c] - x) * (places[a + 1] - y) - (places[a] - x) * (places[c + 1] - y);
      const atC = (places[a] - x) * (places[b + 1] - y) - (places[b] - x) * (places[a + 1] - y);
      const area = atA + atB + atC;
      if (!(atA / area >= 0 && atB / area >= 0 && atC / area >= 0)) continue;
      const depthOf = (corner: number): number => projection.placeOf(positions, 1.5 * corner)[2];
      const depth = (atA * depthOf(a) + atB * depthOf(b) + atC * depthOf(c)) / area;
      nearest = Math.max(depth, nearest ?? depth);
    }
    return nearest;
  }

  dispose(): void {
    this.object.geometry.dispose();
  }
}
