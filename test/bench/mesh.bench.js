import nurbs from "nurbs";
import { noise, open } from "./support/graphs.js";
import { fill, race, requireSame } from "./support/measure.js";

const SIDE = 32;
const COUNT = 512;

/** Both make new arrays of positions and normals. Ours also makes the triangles, which the peer is spared. */
async function mesh() {
  const line = Array.from({ length: SIDE }, (_, i) => i);
  const points = line.map((y) => line.map((x) => [x, y, 3 * Math.sin(x / 3) * Math.cos(y / 4) + noise(SIDE * y + x)]));
  const surface = open({
    data: { type: "grid", params: { points } },
    rows: { type: "bspline-curve", inputs: { points: "data.rows" } },
    columns: { type: "bspline-curve", inputs: { points: "data.columns" } },
    out: { type: "tensor-surface", inputs: { rows: "rows.curve", columns: "columns.curve" } },
  }).value("out.surface");

  const end = SIDE - 3;
  const knots = [0, 0, 0, ...line.slice(0, end + 1), end, end, end];
  // The peer's first parameter runs from row to row, as our v does.
  const peer = nurbs({ points, degree: 3, knots: [knots, knots] });
  const [byU, byV] = [peer.evaluator([0, 1]), peer.evaluator([1, 0])];
  const emptyVertices = () => ({
    positions: new Float64Array(3 * COUNT ** 2),
    normals: new Float64Array(3 * COUNT ** 2),
  });
  function peerMesh() {
    const { positions, normals } = emptyVertices();
    const [S, Su, Sv] = [0, 1, 2].map(() => [0, 0, 0]);
    for (let j = 0, at = 0; j < COUNT; j++) {
      for (let i = 0; i < COUNT; i++, at += 3) {
        const u = (end * i) / (COUNT - 1);
        const v = (end * j) / (COUNT - 1);
        peer.evaluate(S, v, u);
        byU(Su, v, u);
        byV(Sv, v, u);
        const x = Su[1] * Sv[2] - Su[2] * Sv[1];
        const y = Su[2] * Sv[0] - Su[0] * Sv[2];
        const z = Su[0] * Sv[1] - Su[1] * Sv[0];
        const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
        for (let c = 0; c < 3; c++) positions[at + c] = S[c];
        normals[at] = x * inverse;
        normals[at + 1] = y * inverse;
        normals[at + 2] = z * inverse;
      }
    }
    return { positions, normals };
  }
  function floor() {
    const vertices = emptyVertices();
    for (const array of Object.values(vertices)) fill(array);
    const indices = new Uint32Array(6 * (COUNT - 1) ** 2);
    for (let i = 0; i < indices.length; i++) indices[i] = i;
    return { ...vertices, indices };
  }

  const times = await race({ ours: () => surface.mesh(COUNT, COUNT), peer: peerMesh, floor });
  const [ours, theirs] = [surface.mesh(COUNT, COUNT), peerMesh()];
  for (const part of ["positions", "normals"]) requireSame("nurbs", theirs[part], ours[part]);
  const each = (name) => (times[name] * 1e6) / COUNT ** 2;
  const against = [{ name: "nurbs", value: each("peer"), faster: 20 }];
  return { unit: "ns a vertex", ours: each("ours"), against, floor: each("floor") };
}

export const rows = { "Mesh a bicubic surface of 32×32 points at 512×512, with normals": mesh };
