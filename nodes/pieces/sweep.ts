import { pointCountOf } from "../../src/geometry/pieces.ts";
import { defineNode, number, optionalInteger, port } from "../../src/graph/declare.ts";

export const sweep = defineNode({
  type: "sweep",
  title: "Sweep",
  aliases: ["approximate", "smooth", "X-spline", "to B-spline"],
  help: "Shrinks some of the pieces toward one point each. Under them the blend passes from meeting its points to being their B-spline, and has one continuous derivative fewer.",
  formula: String.raw`l_i \leftarrow (1 - a)\,l_i + a\,p_{i + \text{shift}}`,
  weighted: true,
  inputs: { pieces: port.pieces },
  params: {
    from: optionalInteger({ help: "The first piece to shrink. Left out, all are shrunk from the start." }),
    to: optionalInteger({ help: "The last piece to shrink. Left out, all are shrunk to the end." }),
    amount: number({
      default: 1,
      slider: [0, 1],
      step: 0.01,
      help: "The a of the formula: 0 leaves a piece as it is, and 1 makes it a point.",
    }),
    shift: optionalInteger({
      help: "Which point of its run a piece shrinks to; left out, the middle one. To avoid loops, take k − 1 going into the B-spline, and 0 coming out.",
    }),
  },
  outputs: { pieces: port.pieces },
  evaluate({ pieces, from, to, amount, shift = Math.floor(pieces.degree / 2) }, { note }) {
    const [lowest, highest] = pieces.closed ? [0, pointCountOf(pieces) - 1] : [-Infinity, Infinity];
    if (Math.max(from ?? lowest, lowest) > Math.min(to ?? highest, highest)) {
      note("No piece lies between `from` and `to`, so nothing is swept.");
    }
    return { pieces: { ...pieces, pulls: [...(pieces.pulls ?? []), { from, to, amount, shift }] } };
  },
});
