import { Curve } from "../../src/geometry/curve.ts";
import { spanAt } from "../../src/geometry/spans.ts";

/** The live functions of a basis at t, or their derivatives. */
export function liveAt(basis, t, order = 0) {
  return new Curve(basis, { dimension: basis.width, lanes: 1, closed: false }).at(t, order);
}

/** Function number j at t. */
export function functionAt(basis, j, t) {
  return liveAt(basis, t)[j - basis.first[spanAt(basis.breaks, t)]] ?? 0;
}
