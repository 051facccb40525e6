import type { GraphDocument } from "./graph/document.ts";
import { GraphError } from "./graph/errors.ts";
import { readDocument } from "./graph/file.ts";

// The build takes in the whole folder, so any file saved there is an example.
const files = import.meta.glob<string>("../examples/*.json", { eager: true, query: "?raw", import: "default" });
const texts = new Map(Object.entries(files).map(([path, text]) => [path.replace(/^.*\/|\.json$/g, ""), text]));

/** The order of a course, each example building on those before it. One that is not named here comes last in its topic. */
const COURSE = `
  lagrange-polynomial runge chebyshev-nodes hermite-arc quintic-arc
  given-tangents bessel-parabola bessel-hermite tangent-rules catmull-rom tension
  knot-spacing knot-exponent timed-path camera-path
  natural-spline end-conditions monotone comparison
  bspline-basis bspline-ends double-knot bezier convex-hull nurbs-circle bspline-interpolation
  overhauser subspline subspline-order closed-subsplines subspline-ends sweep rational-subspline trefoil
  step-polynomials deformed-segment deformation deform-pair
  construction influence curvature-comb
  terrain tensor-subspline torus vase tensor-sweep surface-patch patch-blends patch-and-tensor
`
  .trim()
  .split(/\s+/);

export const exampleNames: readonly string[] = [...new Set([...COURSE, ...texts.keys()])];

export function readExample(name: string): GraphDocument {
  const text = texts.get(name);
  if (text === undefined)
    throw new GraphError(`There is no example \`${name}\`. These exist: ${exampleNames.toSorted().join(", ")}.`);
  return readDocument(text);
}

export interface Example {
  readonly name: string;
  readonly document: GraphDocument;
}

/** All the examples under their topics, in the order of the course. */
export function examplesByTopic(): Map<string, Example[]> {
  const topics = new Map<string, Example[]>();
  for (const name of exampleNames) {
    const document = readExample(name);
    const topic = document.topic ?? "Other";
    topics.set(topic, [...(topics.get(topic) ?? []), { name, document }]);
  }
  return topics;
}
