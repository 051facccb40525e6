import { type Sites, sitesOf } from "../../src/geometry/sites.ts";
import { tangentsFrom } from "../../src/geometry/tangents.ts";
import { defineNode, optional, port, toggle } from "../../src/graph/declare.ts";

/** Weights below this share of the four secants are rounding. Judged nearby, a steep part far away changes nothing. */
const FLAT = 1e-9;

export const akimaTangents = defineNode({
  type: "akima-tangents",
  title: "Akima tangents",
  aliases: ["makima", "modified Akima", "outliers"],
  help: "Leans each tangent toward the side on which the secants change less. Straight runs stay straight, and an outlier makes few ripples.",
  formula: String.raw`\begin{aligned} t_i &= \frac{a\,s_{i-1} + b\,s_i}{a + b} \\ a &= \lvert s_{i+1} - s_i \rvert \\ b &= \lvert s_{i-1} - s_{i-2} \rvert \end{aligned}`,
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    modified: toggle({
      help: "Adds the size of its two secants' mean to each weight (makima), so that a level run never overshoots.",
    }),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, modified }) {
    const sites = sitesOf(points, knots);
    const weight = (s: number, next: number): number => Math.abs(next - s) + (modified ? Math.abs(next + s) / 2 : 0);
    const tangents = tangentsFrom(sites, (i, c) => {
      const s0 = continuedSecant(sites, i - 2, c);
      const s1 = continuedSecant(sites, i - 1, c);
      const s2 = continuedSecant(sites, i, c);
      const s3 = continuedSecant(sites, i + 1, c);
      const a = weight(s2, s3);
      const b = weight(s0, s1);
      const isFlat = a + b <= FLAT * Math.max(Math.abs(s0), Math.abs(s1), Math.abs(s2), Math.abs(s3));
      return isFlat ? (s0 + s3) / 2 : (a * s1 + b * s2) / (a + b);
    });
    return { tangents };
  },
});

/** Past an open end, the secants go on changing by the same amount. */
function continuedSecant(sites: Sites, i: number, c: number): number {
  if (sites.closed || (i >= 0 && i < sites.spans)) return sites.secant(i, c);
  if (sites.spans === 1) return sites.secant(0, c);
  const inward = i < 0 ? 1 : -1;
  return 2 * continuedSecant(sites, i + inward, c) - continuedSecant(sites, i + 2 * inward, c);
}
