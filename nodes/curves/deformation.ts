import { stepBasis } from "../../src/geometry/basis.ts";
import { blendPieces } from "../../src/geometry/blend.ts";
import { InputError } from "../../src/geometry/errors.ts";
import { LIMITS } from "../../src/geometry/limits.ts";
import { defineNode, integer, port } from "../../src/graph/declare.ts";

export const deformation = defineNode({
  type: "deformation",
  title: "Deformation",
  aliases: ["Pobegailo", "smoothstep", "parabolic blending"],
  help: "On each span, bends the piece centred on its start into the piece centred on its end, by Pobegailo's smooth step. Any continuity can be had from plain parabolas.",
  formula: String.raw`\begin{aligned} c &= (1 - w)\,l_{i - d/2} + w\,l_{i + 1 - d/2} \\ w &= w_{k-1}(s) = \textstyle\sum_{j=k}^{2k-1} B_j^{2k-1}(s) \end{aligned}`,
  weighted: true,
  inputs: { pieces: port.pieces },
  params: {
    continuity: integer({
      default: 2,
      min: 1,
      max: LIMITS.degree / 2,
      slider: [1, 6],
      help: "The k of the formula: how many derivatives are continuous.",
    }),
  },
  outputs: { curve: port.curve, basis: port.basis },
  evaluate({ pieces, continuity: k }) {
    const d = pieces.degree;
    if (d < 2 || d % 2 !== 0) {
      throw new InputError(
        `A piece must be centred on a point, so its degree must be 2, 4, 6…, not ${d}. Set the pieces' degree to 2.`,
      );
    }
    // Both pieces pass through both ends of the span, which gives one order of contact more than the step has itself.
    const basis = stepBasis(k - 1);
    return { curve: blendPieces(pieces, { behind: d / 2, weights: basis }), basis };
  },
});
