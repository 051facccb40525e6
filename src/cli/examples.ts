import { exampleNames, readExample } from "../examples.ts";
import { aligned } from "./messages.ts";

export function listExamples(): void {
  console.log(aligned(exampleNames.map((name) => [name, readExample(name).title ?? ""])).join("\n"));
}
