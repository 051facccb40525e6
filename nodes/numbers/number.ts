import { defineNode, number, port } from "../../src/graph/declare.ts";

export const numberSource = defineNode({
  type: "number",
  title: "Number",
  aliases: ["slider", "constant", "value", "variable"],
  help: "One number on a slider. Wire it into numeric parameters to change several of them together.",
  formula: String.raw`x \in \mathbb{R}`,
  params: {
    value: number({
      default: 0,
      sliderFrom: ["min", "max", "step"],
      help: "The number. Typed in, it may lie outside the slider's range.",
    }),
    min: number({ minor: true, default: 0, help: "Where the slider starts." }),
    max: number({ minor: true, default: 10, help: "Where the slider ends." }),
    step: number({ minor: true, default: 1, min: 0, help: "How far one step of the slider goes." }),
  },
  outputs: { value: port.number },
  evaluate: ({ value }) => ({ value }),
});
