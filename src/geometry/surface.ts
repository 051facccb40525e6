import { checkParameter, checkWhole } from "./arguments.ts";
import { LIMITS } from "./limits.ts";
import { checkMeshSize, type Mesh, meshAt } from "./mesh/mesh.ts";
import { evenParameters } from "./mesh/parameters.ts";
import { type Direction, type Patches, partialsAt, requirePositiveWeights } from "./patches.ts";
import { locate } from "./spans.ts";

/** A curve in two parameters. Its fields are plain data, so a posted copy comes back to life as `new Surface(copy)`. */
export class Surface {
  readonly kind = "surface";
  /** @internal */
  readonly u: Direction;
  /** @internal */
  readonly v: Direction;
  readonly dimension: number;
  /** @internal */
  readonly rational: boolean;
  /** @internal */
  readonly coefficients: Float64Array;

  /** @internal */
  constructor(patches: Patches) {
    this.u = patches.u;
    this.v = patches.v;
    this.dimension = patches.dimension;
    this.rational = patches.rational;
    this.coefficients = patches.coefficients;
    if (this.rational) requirePositiveWeights(patches);
  }

  get domain(): [[number, number], [number, number]] {
    const range = ({ breaks }: Direction): [number, number] => [breaks[0], breaks[breaks.length - 1]];
    return [range(this.u), range(this.v)];
  }

  /** The point at (u, v), or its partial derivative, `du` times by u and `dv` times by v. Joints and ends are as on a curve. */
  at(u: number, v: number, du = 0, dv = 0): number[] {
    checkParameter("u", u);
    checkParameter("v", v);
    for (const order of [du, dv]) {
      checkWhole("The order of a derivative", order, 0, this.rational ? LIMITS.degree : Infinity);
    }
    const inU = locate(this.u.breaks, this.u.closed, u);
    const inV = locate(this.v.breaks, this.v.closed, v);
    return Array.from(partialsAt(this, inU, inV)(du, dv));
  }

  /** Triangles on `countU` × `countV` vertices, even in u and in v with the ends included. u runs fastest. */
  mesh(countU: number, countV: number): Mesh {
    checkMeshSize(countU, countV);
    return meshAt(this, evenParameters(this.u, countU), evenParameters(this.v, countV));
  }
}
