#!/usr/bin/env node
/** Declares the commands. Each is loaded only when it is called, so that a small run starts quickly. */
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { formats } from "../formats/write/index.ts";
import { UNITS } from "../formats/write/units.ts";
import { messageOf } from "../geometry/errors.ts";
import { addDataFlags, addGraphFlags, flagFor, positiveNumber, wholeNumber } from "./flags.ts";
import { printError, UsageError } from "./messages.ts";

const GRAPH = "a graph file, or the name of an example";
const editorFolder = join(dirname(fileURLToPath(import.meta.url)), "..", "editor");

const program = new Command("knotwork")
  .description("Design curves and surfaces through points by wiring the parts of an interpolation scheme.")
  .version(version)
  .showHelpAfterError("Add --help to see how to call it.")
  .exitOverride();

program
  .command("edit", { isDefault: true })
  .description("serve the editor on 127.0.0.1, and print its address")
  .argument("[graph]", GRAPH)
  .option("--port <n>", "the port; if it is taken, the next free one", wholeNumber(0, 65_535), 5687)
  .option("--no-open", "do not open a browser")
  .allowExcessArguments()
  .action(async (graph, flags, { args }) => {
    // Being the default, this also gets what was meant for a command that is misspelt.
    if (args.length > 1)
      throw new UsageError(`\`${args[0]}\` is no command, and \`edit\` takes one graph. See knotwork --help.`);
    await (await import("./edit.ts")).edit(graph, flags, editorFolder);
  });

const run = program.command("run").description("evaluate a graph, and write its result").argument("<graph>", GRAPH);
addGraphFlags(run)
  .option("--samples <n>", "this many points, at equal steps; on a surface, each way", wholeNumber(2))
  .addOption(new Option("--at <file>", "evaluate at the parameters in this file").conflicts("samples"))
  .option(
    "--tolerance <distance>",
    "how far the result may lie from the shape (default: 1e-4 of its extent)",
    positiveNumber,
  )
  .option("--max-degree <n>", "in DXF and STEP, approximate a shape of a higher degree (default: 25)", wholeNumber(3))
  .option("--scale <factor>", "multiply the coordinates by this", positiveNumber)
  .addOption(new Option("--units <unit>", "what 1 stands for (default: mm; in GLB, m)").choices(Object.keys(UNITS)))
  .option("--format <name>", `${[...formats.keys()].join(", ")} (default: the extension of -o, or csv)`)
  .option("--scheme", "as code, write the scheme as a function of any points, and not this curve")
  .option("-o, --out <file>", "write to this file, not to standard output")
  .action(async (graph, flags) => (await import("./run.ts")).run(graph, flags));
addDataFlags(run);

const report = program
  .command("report")
  .description("measure a graph's curve or surface, or several side by side")
  .argument("<graph...>", GRAPH);
addGraphFlags(report)
  .option("--json", "print every field, as JSON")
  .action(async (graphs, flags) => (await import("./report.ts")).report(graphs, flags));
addDataFlags(report);

const read = program
  .command("read")
  .description("print what is understood of a file of points, as JSON")
  .argument("<file>", "the file, or - for standard input")
  .option("--grid", "read it as a grid")
  .action(async (file, flags) => (await import("./read.ts")).read(file, flags));
addDataFlags(read);

program
  .command("examples")
  .description("list the examples")
  .action(async () => (await import("./examples.ts")).listExamples());

program
  .command("nodes")
  .description("list the node types, or describe one")
  .argument("[type]", "a node type")
  .action(async (type) => (await import("./nodes.ts")).listNodes(type));

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  const isClosed = error.code === "EPIPE" || error.code === "EOF";
  if (!isClosed) printError(`Cannot write the output: ${error.message}.`);
  process.exit(isClosed ? 0 : 1);
});
process.stderr.on("error", () => {});

// Not awaited: the commands share modules with this file, and could not load while it waits for them.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const flag = flagFor(error);
    printError(flag ? `${messageOf(error)} (See ${flag}.)` : messageOf(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
});
