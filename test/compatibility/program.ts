/**
 * A user's program, which names all that is public and imports the built package. It has to compile and run with every
 * later release, so only add to it. A list of members fails to compile if one is missing from it, too.
 */
import {
  type Curve,
  type CurveReport,
  choice,
  defineNode,
  type Graph,
  GraphError,
  type GraphFile,
  type GridOptions,
  type GridReading,
  integer,
  type NodeDefinition,
  NodeError,
  number,
  type OpenOptions,
  openExample,
  openGraph,
  optional,
  type PointsOptions,
  type PointsReading,
  port,
  readGrid,
  readPoints,
  type Surface,
  type SurfaceReport,
  sitesOf,
  tangentsFrom,
  toggle,
} from "knotwork";

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type Differing<A, B> = Exclude<A, B> | Exclude<B, A>;
type Members<T, Names extends string> = Differing<keyof T, Words<Names>>;
type None<T extends never> = T;

type Traits = "linear affineInvariant convexHull support local reproduces";
type Measures = "length bendingEnergy maxCurvature overshoot holdOutError";
type TableOptions = "name part columns delimiter decimal dates skip skipBadRows geographic";

export type Pinned = [
  None<Members<Graph, "value set watch report notes toJSON">>,
  None<Members<Curve, "kind domain dimension lanes degree closed at sample length parameterAtLength closest">>,
  None<Members<Surface, "kind domain dimension at mesh">>,
  None<Members<ReturnType<Surface["mesh"]>, "positions normals indices">>,
  None<Members<CurveReport, `degree continuity geometricContinuity interpolates joints ${Traits} ${Measures}`>>,
  None<Members<SurfaceReport, "degree continuity interpolates support area">>,
  None<Members<PointsOptions, `${TableOptions} time weight asFunction closed`>>,
  None<Members<GridOptions, `${TableOptions} matrix axes spacing nodata`>>,
  None<Members<PointsReading, "points times weights origin closed notes">>,
  None<Members<GridReading, "points origin notes">>,
  None<Members<OpenOptions, "nodes">>,
  None<Members<GraphFile, "format version title description topic output pinned nodes notes groups">>,
  None<Members<typeof port, "number points knots tangents pieces basis curve surface">>,
  None<Members<ReturnType<typeof sitesOf>, "closed dimension lanes width count point interval secant isStart isEnd">>,
  None<Members<Omit<NodeError, keyof Error>, "node">>,
];

const secants: NodeDefinition = defineNode({
  type: "secants",
  title: "Secants",
  help: "Takes a secant as the tangent.",
  inputs: { points: port.points, knots: optional(port.knots) },
  params: {
    gain: number({ default: 1, min: 0, max: 9 }),
    ahead: integer({ default: 0 }),
    side: choice(["after", "before"]),
    reversed: toggle(),
  },
  outputs: { tangents: port.tangents },
  evaluate({ points, knots, gain, ahead, side, reversed }, { note }) {
    const sites = sitesOf(points, knots);
    const offset = side === "after" ? ahead : ahead - 1;
    note(`${points.count} points`);
    return { tangents: tangentsFrom(sites, (i, c) => (reversed ? -gain : gain) * sites.secant(i + offset, c)) };
  },
});

function check(what: string, actual: ArrayLike<unknown>, expected: string): void {
  const found = Array.from(actual, (item) => (typeof item === "number" ? Math.round(item * 1e6) / 1e6 : item)).join(
    " ",
  );
  if (found !== expected) throw new Error(`${what}: ${found}, and not ${expected}`);
}

function errorOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const file: GraphFile = openExample("bessel-hermite").toJSON();
file.nodes.tangents.type = "secants";
const graph = openGraph(file, { nodes: [secants] });
const { points } = await readPoints("x,y\n0,0\n3,4\n6,8", { name: "line.csv" });
graph.set("data", { points });
graph.set("knots", { method: "uniform" });

const curve: Curve = graph.value("out.curve");
check("The curve", [...curve.domain, ...curve.at(0.5), ...curve.at(1, 1)], "0 2 1.5 2 3 4");
check("Its samples", curve.sample(3, new Float64Array(6)), "0 0 3 4 6 8");
check("Its measures", [curve.length(), curve.parameterAtLength(5), curve.closest([7, 1]).distance], "10 1 5");
check("Its report", [graph.report("out.curve").interpolates, graph.notes()[0].message], "true 3 points");

const seen: unknown[] = [];
graph.watch("out.curve").subscribe(({ value, error }) => seen.push(value?.degree ?? error instanceof NodeError));
graph.set("tangents", { gain: -1 });
check("What a watcher sees", seen, "3 true");
check("Text that is no graph", [errorOf(() => openGraph("{}")) instanceof GraphError], "true");

const land = openExample("tensor-subspline");
land.set("data", { points: (await readGrid("1,1,1\n1,1,1\n1,1,1", { spacing: 2, matrix: true })).points });
const surface: Surface = land.value("out.surface");
check("The surface", [surface.mesh(2, 2).indices.length, land.report("out.surface").area], "6 16");

console.log("The program ran.");
