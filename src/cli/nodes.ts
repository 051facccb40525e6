import { catalogue, nodesByRole } from "../../nodes/index.ts";
import { InputError } from "../geometry/errors.ts";
import type { NodeDefinition, Param } from "../graph/node.ts";
import { section } from "./messages.ts";

function valuesOf(param: Param): string {
  if (param.kind === "choice") return param.options.join(" | ");
  if (param.kind === "toggle") return "true | false";
  if (param.kind === "number") return param.integer ? "whole number" : "number";
  return param.kind === "text" ? "text" : "list";
}

function described({ type, title, help, inputs, params, outputs }: NodeDefinition): string[] {
  const ports = (declared: NodeDefinition["inputs"]): string[][] =>
    Object.entries(declared).map(([name, port]) => [name, port.types.join(" or "), port.optional ? "optional" : ""]);
  const settings = Object.entries(params).flatMap(([name, param]) => {
    const fallback = "default" in param && (param.default ?? "") !== "" ? ` (default: ${param.default})` : "";
    return [[name, valuesOf(param) + fallback], ...(param.help ? [["", param.help]] : [])];
  });
  return [
    `${type}: ${title}\n${help}`,
    ...section("Inputs", ports(inputs)),
    ...section("Parameters", settings),
    ...section("Outputs", ports(outputs)),
  ];
}

export function listNodes(type: string | undefined): void {
  const definition = catalogue.get(type ?? "");
  if (type !== undefined && !definition) {
    throw new InputError(`There is no node type \`${type}\`. \`knotwork nodes\` lists them.`);
  }
  const sections = definition
    ? described(definition)
    : Object.entries(nodesByRole).flatMap(([role, nodes]) =>
        section(
          role,
          nodes.map((node) => [node.type, node.title]),
        ),
      );
  console.log(sections.join("\n\n"));
}
