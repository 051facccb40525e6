import { expect, test } from "vitest";
import { nodesByRole } from "../../nodes/index.ts";

const code = (text) => `\`${text}\``;
const cell = (text = "") => text.replaceAll("|", "\\|");

function ports(label, declared) {
  const one = ([name, { types, optional }]) => {
    const remarks = [types.join(" or ") !== name && types.join(" or "), optional && "optional"].filter(Boolean);
    return remarks.length > 0 ? `${code(name)} (${remarks.join(", ")})` : code(name);
  };
  return Object.keys(declared).length > 0 ? [`${label}: ${Object.entries(declared).map(one).join(", ")}.`] : [];
}

function valuesOf({ kind, options, integer, min, max }) {
  if (kind === "choice") return options.map(code).join(", ");
  if (kind === "toggle") return "true, false";
  if (kind !== "number") return kind.replace("-", " ");
  const range = min === undefined ? "" : max === undefined ? ` ≥ ${min}` : `, ${min} to ${max}`;
  return `${integer ? "whole number" : "number"}${range}`;
}

function parameter([name, param]) {
  const [other, ...values] = param.when ?? [];
  const condition = other ? ` Used when ${code(other)} is ${values.map(code).join(" or ")}.` : "";
  const fallback = param.default === undefined || param.default === "" ? "" : code(param.default);
  return `| ${code(name)} | ${valuesOf(param)} | ${cell(fallback)} | ${cell(param.help)}${condition} |`;
}

function section({ title, type, help, formula, inputs, outputs, params, weighted }) {
  const rows = Object.entries(params).map(parameter);
  return [
    `### ${title}: ${code(type)}`,
    help,
    formula && `\`\`\`math\n${formula}\n\`\`\``,
    [...ports("Inputs", inputs), ...ports("Outputs", outputs), ...(weighted ? ["It acts on weights."] : [])].join(" "),
    rows.length > 0 && ["| Parameter | Values | Default | Meaning |", "|---|---|---|---|", ...rows].join("\n"),
  ];
}

test("the node reference says what the declarations say (`npm run docs` writes it again)", async () => {
  const page = [
    "# The nodes",
    "<!-- Written from the nodes' declarations by `npm run docs`. Edit those, and not this page. -->",
    "Points are pᵢ and knots uᵢ; hᵢ = uᵢ₊₁ − uᵢ is an interval and sᵢ = (pᵢ₊₁ − pᵢ)/hᵢ a secant. An optional `knots` " +
      "input that is left unwired means uᵢ = i. A wire can drive any numeric parameter. " +
      "[The mathematics](mathematics.md) has the rules that all nodes share.",
    ...Object.entries(nodesByRole).flatMap(([role, nodes]) => [`## ${role}`, ...nodes.flatMap(section)]),
  ];
  await expect(`${page.filter(Boolean).join("\n\n")}\n`).toMatchFileSnapshot("../../docs/nodes.md");
});
