import { schemes } from "../../nodes/schemes.ts";
import { emptyDocument } from "../../src/graph/document.ts";
import { writeDocument } from "../../src/graph/file.ts";
import { defineNode, number, openGraph, port } from "../../src/index.ts";

export const fileOf = (nodes, fields = {}) => ({ format: "knotwork", version: 1, nodes, ...fields });

/** A node of the type `sum`. Text is a wire from that node, and a number is a parameter. */
export function sum(a = 0, b = 0) {
  const entries = Object.entries({ a, b });
  const wires = entries.filter(([, given]) => typeof given === "string").map(([name, id]) => [name, `${id}.value`]);
  const params = entries.filter(([, given]) => typeof given === "number");
  return { type: "sum", inputs: Object.fromEntries(wires), params: Object.fromEntries(params) };
}

/** A node type that adds two numbers, counts its runs, and refuses a negative result. */
export function countingSum() {
  const counter = { runs: 0 };
  const node = defineNode({
    type: "sum",
    title: "Sum",
    help: "Adds.",
    params: { a: number({ default: 0 }), b: number({ default: 0 }) },
    outputs: { value: port.number },
    evaluate({ a, b }) {
      counter.runs++;
      if (a + b < 0) throw new Error("The sum is negative.");
      return { value: a + b };
    },
  });
  return { node, counter };
}

/** An open graph of sums, whose counter starts after the first evaluation. */
export function openSums(nodes) {
  const { node, counter } = countingSum();
  const graph = openGraph(fileOf(nodes), { nodes: [node] });
  counter.runs = 0;
  return { graph, counter };
}

/** The ready-made schemes, as a file holds them. */
export const schemeGroups = () => writeDocument({ ...emptyDocument, groups: schemes }).groups;
