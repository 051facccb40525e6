import { examplesByTopic } from "../examples.ts";
import { section } from "./messages.ts";

export function listExamples(): void {
  const sections = [...examplesByTopic()].flatMap(([topic, examples]) =>
    section(
      topic,
      examples.map(({ name, document }) => [name, document.title ?? ""]),
    ),
  );
  console.log(sections.join("\n\n"));
}
