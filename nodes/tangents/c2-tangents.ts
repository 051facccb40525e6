import type { Note } from "../../src/geometry/errors.ts";
import { type Sites, sitesOf } from "../../src/geometry/sites.ts";
import { besselSlope, makeTangents } from "../../src/geometry/tangents.ts";
import { type Tridiagonal, tridiagonal } from "../../src/geometry/tridiagonal.ts";
import { choice, defineNode, optional, port } from "../../src/graph/declare.ts";
import { type EndVectors, endVector, endVectorParams, type Side } from "../end-vectors.ts";

const CONDITIONS = [
  "natural",
  "second-derivative",
  "zero-tangent",
  "clamped",
  "chord",
  "bessel",
  "bessel-arc",
  "quadratic",
  "not-a-knot",
] as const;
type Condition = (typeof CONDITIONS)[number];

export const c2Tangents = defineNode({
  type: "c2-tangents",
  title: "C² tangents",
  aliases: ["Ferguson", "natural spline", "cubic spline", "C2", "clamped", "not-a-knot", "periodic"],
  help: "Solves for the tangents under which the cubics also agree in their second derivatives: the classic cubic spline. Every point moves the whole curve, though less and less with distance.",
  formula: String.raw`\begin{aligned} & h_i\,t_{i-1} + 2(h_{i-1} + h_i)\,t_i + h_{i-1}\,t_{i+1} \\ & \quad = 3(h_i\,s_{i-1} + h_{i-1}\,s_i) \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    start: choice(CONDITIONS, {
      help: "What holds at the first point. Natural has no second derivative. Chord and bessel take that tangent, and bessel-arc the whole parabola. Quadratic makes the first arc some parabola, and not-a-knot makes the first two arcs one cubic.",
    }),
    end: choice(CONDITIONS, { help: "The same for the last point. Closed points have no ends, and use neither." }),
    ...endVectorParams("start", "end"),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, start, end, ...given }, { note }) {
    const sites = sitesOf(points, knots);
    const { count, width, closed } = sites;
    const system = tridiagonal(count, width, closed);
    if (closed) addJoints(system, sites, 0, count - 1);
    else {
      const [atStart, atEnd] = feasible(start, end, count, note);
      const [head, tail] = [[endRow(sites, "start", atStart, given, note)], [endRow(sites, "end", atEnd, given, note)]];
      if (atStart === "bessel-arc") head.push(besselRow(sites, 1));
      if (atEnd === "bessel-arc" && head.length + 1 < count) tail.unshift(besselRow(sites, count - 2));
      const sideOf = ({ right }: Row): Float64Array => new Float64Array(width).map((_, c) => right(c));
      for (const row of head) system.addRow(0, row.own, row.next, sideOf(row));
      addJoints(system, sites, head.length, count - 1 - tail.length);
      for (const row of tail) system.addRow(row.next, row.own, 0, sideOf(row));
    }
    return { tangents: makeTangents(sites, [system.solve()]) };
  },
});

/** Makes the joints `first` to `last` C²: the formula, over hᵢ₋₁ + hᵢ so that all rows are of one size. */
function addJoints(system: Tridiagonal, sites: Sites, first: number, last: number): void {
  const before = new Float64Array(sites.width).map((_, c) => sites.secant(first - 1, c));
  const right = new Float64Array(sites.width);
  for (let i = first; i <= last; i++) {
    const h = sites.interval(i);
    const share = h / (sites.interval(i - 1) + h);
    for (let c = 0; c < right.length; c++) {
      const after = sites.secant(i, c);
      right[c] = 3 * (share * before[c] + (1 - share) * after);
      before[c] = after;
    }
    system.addRow(share, 2, 1 - share, right);
  }
}

/** own·t + next·t′ = right, where t′ is the next tangent inward. */
interface Row {
  readonly own: number;
  readonly next: number;
  right(c: number): number;
}

function besselRow(sites: Sites, i: number): Row {
  return { own: 1, next: 0, right: (c) => besselSlope(sites, i, c) };
}

function endRow(sites: Sites, side: Side, condition: Condition, given: EndVectors, note: Note): Row {
  const [point, span, inward] = side === "start" ? [0, 0, 1] : [sites.count - 1, sites.spans - 1, -1];
  const [h, g] = [sites.interval(span), sites.interval(span + inward)];
  const s = (c: number): number => sites.secant(span, c);
  switch (condition) {
    case "natural":
      return { own: 2, next: 1, right: (c) => 3 * s(c) };
    case "second-derivative": {
      const second = endVector(given, side, 2, sites, note);
      return { own: 2, next: 1, right: (c) => 3 * s(c) - (inward * h * second[c]) / 2 };
    }
    case "zero-tangent":
      return { own: 1, next: 0, right: () => 0 };
    case "clamped": {
      const tangent = endVector(given, side, 1, sites, note);
      return { own: 1, next: 0, right: (c) => tangent[c] };
    }
    case "chord":
      return { own: 1, next: 0, right: s };
    case "bessel":
    case "bessel-arc":
      return besselRow(sites, point);
    case "quadratic":
      return { own: 1, next: 1, right: (c) => 2 * s(c) };
    case "not-a-knot": {
      // Equal third derivatives involve a third tangent, which the next joint's own equation takes out again.
      const share = h / (h + g);
      const right = (c: number): number =>
        (2 + share) * (1 - share) * s(c) + share ** 2 * sites.secant(span + inward, c);
      return { own: 1 - share, next: 1, right };
    }
  }
}

/** The conditions, or simpler ones where there are too few points for them to settle the curve. */
function feasible(start: Condition, end: Condition, count: number, note: Note): Condition[] {
  if (count === 3 && start === "not-a-knot" && end === "not-a-knot") {
    note("Not-a-knot at both ends needs 4 points, so these 3 give their parabola.");
    return ["quadratic", "quadratic"];
  }
  return [start, end].map((condition) => {
    const needsThree =
      ["bessel", "bessel-arc", "not-a-knot"].includes(condition) || (start === "quadratic" && end === "quadratic");
    if (count > 2 || !needsThree) return condition;
    note(`Two points are too few for \`${condition}\`, so that tangent lies along the segment.`);
    return "chord";
  });
}
