import { catalogue } from "../../nodes/index.ts";
import { inputPosition, outputPosition, overlap, rectangleOf, wirePoints } from "../../src/editor/canvas/metrics.ts";
import { nodeOfRef } from "../../src/graph/document.ts";
import { across } from "./measure.ts";

/** In words: the nodes that overlap, and the wires that run behind a node. `taller` adds to the heights of some nodes. */
export function layoutFaults(nodes, taller = {}) {
  const boxes = [...nodes].map(([id, record]) => {
    const box = rectangleOf(catalogue, record);
    return { ...box, id, bottom: box.bottom + (taller[id] ?? 0) };
  });
  const overlaps = boxes.flatMap((a, i) =>
    boxes.flatMap((b, j) => (j < i && overlap(a, b) ? `${a.id} overlaps ${b.id}` : [])),
  );
  const hidden = [...nodes].flatMap(([id, { inputs }]) =>
    Object.entries(inputs).flatMap(([input, ref]) => {
      const [a, b, c, d] = wirePoints(
        outputPosition(catalogue, nodes, ref),
        inputPosition(catalogue, nodes, id, input),
      );
      const dots = across([0, 1], 200).map((t) => {
        const s = 1 - t;
        const [x, y] = [0, 1].map((n) => s ** 3 * a[n] + 3 * s * t * (s * b[n] + t * c[n]) + t ** 3 * d[n]);
        return { left: x - 3, right: x + 3, top: y - 3, bottom: y + 3 };
      });
      return boxes
        .filter((box) => box.id !== id && box.id !== nodeOfRef(ref) && dots.some((dot) => overlap(box, dot)))
        .map((box) => `the wire to ${id}.${input} runs behind ${box.id}`);
    }),
  );
  return [...overlaps, ...hidden];
}
