import { describe, expect, test } from "vitest";
import { openGraph } from "../src/index.ts";
import { differenceOf, expectClose } from "./support/measure.ts";

/** Graphs with reference values, from exact rational arithmetic and from SciPy 1.17. */
const files = import.meta.glob("./cases/*.json", { eager: true, import: "default" });

/** A point is judged by the shape's extent, and a derivative by its own size: never by the distance from the origin. */
function expectValues(shape, { domain, checks, tolerance = 1e-9 }) {
  const lengths = (typeof domain[0] === "number" ? [domain] : domain).map(([start, end]) => end - start);
  expectClose(shape.domain, domain, tolerance * Math.max(...lengths));

  const probes = checks.map(({ at, order, value }) => ({ at: [at].flat(), orders: [order].flat(), value }));
  const positions = probes.filter(({ orders }) => Math.max(...orders) === 0);
  const extent = Math.max(...positions.map(({ value }) => differenceOf(value, positions[0].value)));
  for (const probe of probes) {
    const { at, orders, value } = probe;
    const natural = extent / orders.reduce((product, order, i) => product * lengths[i] ** order, 1);
    const scale = positions.includes(probe) ? extent : Math.max(natural, ...value.map(Math.abs));
    expectClose(shape.at(...at, ...orders), value, tolerance * scale);
  }
}

/** The same on nanometres, and far from the origin. */
function expectReport(file, output, expected) {
  const graph = openGraph(file);
  for (const change of [(x) => x, (x) => x * 1e-9, (x) => x + 1e6]) {
    graph.set("data", { points: file.nodes.data.params.points.map((point) => point.map(change)) });
    expect(graph.report(output), String(change)).toMatchObject(expected);
  }
}

for (const [path, cases] of Object.entries(files)) {
  describe(path, () => {
    for (const reference of cases) {
      const { name, graph, output, report } = reference;
      if (report) test(name, () => expectReport(graph, output, report));
      else test(name, () => expectValues(openGraph(graph).value(output), reference));
    }
  });
}
