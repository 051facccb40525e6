import { type Basis, subscript, unitBasis } from "../../src/geometry/basis.ts";
import { binomials } from "../../src/geometry/bernstein.ts";
import { Curve } from "../../src/geometry/curve.ts";
import { InputError } from "../../src/geometry/errors.ts";
import { hermiteSpans } from "../../src/geometry/hermite-spans.ts";
import { requireKnotsOf } from "../../src/geometry/knots.ts";
import { checkDegree } from "../../src/geometry/limits.ts";
import { type Layout, layoutName } from "../../src/geometry/points.ts";
import { sitesOf } from "../../src/geometry/sites.ts";
import { defineNode, port } from "../../src/graph/declare.ts";

export const hermite = defineNode({
  type: "hermite",
  title: "Hermite joiner",
  aliases: ["cubic", "quintic", "Ferguson arc"],
  help: "Joins each point to the next by the polynomial that meets both points and the derivatives given there: a cubic, for tangents alone.",
  formula: String.raw`\begin{aligned} c(t) ={} & H_0(s)\,p_i + H_1(s)\,h_i t_i \\ {}+{} & H_2(s)\,h_i t_{i+1} + H_3(s)\,p_{i+1} \end{aligned}`,
  inputs: { points: port.points, tangents: port.tangents },
  outputs: { curve: port.curve, basis: port.basis },
  evaluate({ points, tangents }) {
    requireKnotsOf(points, tangents.knots, "tangents");
    requireSameLayout(points, tangents);
    const sites = sitesOf(points, tangents.knots);
    const orders = 1 + tangents.derivatives.length;
    const degree = 2 * orders - 1;
    checkDegree(degree, "Give fewer derivatives.");
    const factors = endFactors(orders, degree);
    const spans = hermiteSpans(sites, tangents.derivatives, factors);
    return { curve: new Curve(spans, sites), basis: hermiteBasis(factors) };
  },
});

/** bⱼ = Σₘ C(j, m)·(n − m)!/n! · c⁽ᵐ⁾(0) for a polynomial of degree n. These are the factors, as [m][j]. */
function endFactors(orders: number, degree: number): Float64Array[] {
  let falling = 1;
  return Array.from({ length: orders }, (_, m) => {
    if (m > 0) falling *= degree - m + 1;
    return new Float64Array(degree + 1).map((_, j) => (j >= m && j < orders ? binomials(j)[m] / falling : 0));
  });
}

/** In the order of the formula: the start's point and derivatives, then the end's, highest first. */
function hermiteBasis(factors: readonly Float64Array[]): Basis {
  const ofEnd = factors.map((row, m) => row.map((factor) => (m % 2 ? -factor : factor)).reverse());
  const all = [...factors, ...ofEnd.reverse()];
  return unitBasis(
    all,
    all.map((_, j) => `H${subscript(j)}`),
  );
}

function requireSameLayout(points: Layout, tangents: Layout): void {
  if (points.dimension === tangents.dimension && points.lanes === tangents.lanes) return;
  throw new InputError(
    `The tangents were made on different points: they are ${layoutName(tangents)}, and these are ${layoutName(points)}. Wire both from the same source.`,
  );
}
