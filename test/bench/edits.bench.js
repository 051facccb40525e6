/** Every edit changes a value, so that nothing can be taken over from the run before. */
import { createCubicSplineInterpolator } from "commons-math-interpolation";
import { ClassicPreset, NodeEditor } from "rete";
import { DataflowEngine } from "rete-engine";
import { noise, open, openScheme, path, uneven } from "./support/graphs.js";
import { fill, race, requireSame } from "./support/measure.js";

async function naturalCubic() {
  const times = Float64Array.from(uneven(100_000));
  const values = times.map((t, i) => Math.sin(t / 50) + noise(i));
  const graph = openScheme("natural spline", { points: values, times });
  const ours = () => {
    values[0] = 1 - values[0];
    graph.set("data", { points: values });
    return graph.value("out.curve");
  };
  const peer = () => createCubicSplineInterpolator(times, values);
  const took = await race({ ours, peer, floor: () => fill(new Float64Array(4 * (values.length - 1))) });

  const name = "commons-math-interpolation";
  const [curve, spline] = [ours(), peer()];
  const between = times.subarray(1).map((t, i) => (times[i] + t) / 2);
  requireSame(
    name,
    between.map((t) => spline(t)),
    between.map((t) => curve.at(t)[0]),
  );
  return { unit: "ms", ours: took.ours, against: [{ name, value: took.peer, faster: 10 }], floor: took.floor };
}

/** A node that adds 1 to its input, or to `start` if it has none. */
class Increment extends ClassicPreset.Node {
  start = 0;

  constructor(socket) {
    super("Increment");
    this.addInput("a", new ClassicPreset.Input(socket));
    this.addOutput("value", new ClassicPreset.Output(socket));
  }

  data({ a }) {
    return { value: (a?.[0] ?? this.start) + 1 };
  }
}

async function chain() {
  const ids = Array.from({ length: 1000 }, (_, i) => `n${i}`);
  const link = (i) => ({ type: "math", params: { b: 1 }, inputs: i > 0 ? { a: `${ids[i - 1]}.value` } : {} });
  const graph = open(Object.fromEntries(ids.map((id, i) => [id, link(i)])));

  const [editor, engine, socket] = [new NodeEditor(), new DataflowEngine(), new ClassicPreset.Socket("number")];
  editor.use(engine);
  const nodes = ids.map(() => new Increment(socket));
  for (const [i, node] of nodes.entries()) {
    await editor.addNode(node);
    if (i > 0) await editor.addConnection(new ClassicPreset.Connection(nodes[i - 1], "value", node, "a"));
  }

  const ours = (a) => {
    graph.set(ids[0], { a });
    return graph.value(`${ids.at(-1)}.value`);
  };
  const peer = async (start) => {
    nodes[0].start = start;
    // Clearing everything is the engine's quicker way: its reset of one node searches the graph.
    engine.reset();
    return (await engine.fetch(nodes.at(-1).id)).value;
  };
  let edits = 0;
  const took = await race({ ours: () => ours(++edits), peer: () => peer(++edits) }, { rounds: 15, warmUp: 5 });
  requireSame("rete-engine", [await peer(0.5)], [ours(0.5)], 0);
  return { unit: "ms", ours: took.ours, against: [{ name: "rete-engine", value: took.peer, faster: 20 }] };
}

/** What a drag has to compute. The library takes the whole list and packs it anew, which the editor does not. */
async function movedPoint() {
  const results = [];
  for (const count of [10_000, 100_000]) {
    const points = path(count, 2);
    const graph = openScheme("subspline", { points });
    const moved = count / 2;
    const { ours } = await race({
      ours() {
        points[moved][0] += 0.001;
        graph.set("data", { points });
      },
    });
    requireSame("the data", points[moved], graph.value("out.curve").at(graph.value("knots.knots").values[moved]));
    results.push({ label: `${count.toLocaleString("en")} 2D points`, unit: "ms", ours });
  }
  return results;
}

export const rows = {
  "Build a natural cubic through 100,000 values, as an edit": naturalCubic,
  "Edit the head of a chain of 1,000 nodes": chain,
  "Move one point of the k = 3 subspline, as an edit": movedPoint,
};
