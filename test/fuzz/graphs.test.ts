import fc from "fast-check";
import { catalogue } from "../../nodes/index.ts";
import { exampleNames } from "../../src/examples.ts";
import { formatsFor, writeValue } from "../../src/formats/write/index.ts";
import { documentText, readDocument } from "../../src/graph/file.ts";
import { isFiniteData } from "../../src/graph/values.ts";
import { openExample, openGraph } from "../../src/index.ts";
import { checkFinite, checkMessage, fuzz, resultOf } from "./fuzz.ts";

const FILES = new Map(exampleNames.map((name) => [name, JSON.stringify(openExample(name))]));
const NAMES = ["__proto__", "constructor", "toString", "length", "", "data", "a/b", "a.b", "\u001b[2J"];
const EXTREMES = [1e9, -1e9, 2 ** 53, 1e-17, 1e-320, 1e150, 1e270, 1e308, -1e308];

const numbers = fc.constantFrom(0, 1, 2, 3, 5, -1, 0.5, 12, ...EXTREMES);
const values = fc.oneof(
  numbers,
  fc.constantFrom(null, true, false, [], {}, [[]], [null], [[1], [2, 3]], "data.points", "group:subspline", ...NAMES),
  fc.constantFrom(...catalogue.keys()),
  fc.array(fc.oneof(numbers, fc.tuple(numbers, numbers)), { maxLength: 4 }),
  fc.jsonValue({ maxDepth: 2 }),
);

/** Each object or list in a file, with each of its keys. A long list counts with its first few items. */
function fieldsOf(holder) {
  return Object.entries(holder)
    .slice(0, Array.isArray(holder) ? 3 : undefined)
    .flatMap(([key, value]) => [[holder, key], ...(typeof value === "object" && value ? fieldsOf(value) : [])]);
}

const pick = (list, index) => list[index % list.length];

/** As `JSON.parse` does it, so that `__proto__` is a key like any other. */
function put(holder, key, value) {
  if (Array.isArray(holder) && !/^\d+$/.test(key)) return;
  Object.defineProperty(holder, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

function nodesOf(file) {
  return fieldsOf(file).flatMap(([holder, key]) => (key === "type" && catalogue.has(holder.type) ? [holder] : []));
}

/** Most of these keep the file's outline, so that the damage reaches the mathematics. */
const CHANGES = {
  field: (file, { at, value }) => put(...pick(fieldsOf(file), at), value),
  key: (file, { at, other, value }) => put(pick(fieldsOf(file), at)[0], pick(NAMES, other), value),
  copy(file, { at, other }) {
    const [holder, key] = pick(fieldsOf(file), other);
    put(...pick(fieldsOf(file), at), holder[key]);
  },
  number(file, { at, number }) {
    const fields = fieldsOf(file).filter(([holder, key]) => typeof holder[key] === "number" && key !== "version");
    if (fields.length > 0) put(...pick(fields, at), number);
  },
  param(file, { at, other, value, number }) {
    const node = pick(nodesOf(file), at);
    const [name, param] = pick(Object.entries(catalogue.get(node?.type)?.params ?? {}), other) ?? [];
    const fitting = { number, toggle: true, choice: pick(param?.options ?? [], at) }[param?.kind];
    if (name) node.params = { ...node.params, [name]: fitting ?? value };
  },
  wire(file, { at, other }) {
    const wires = fieldsOf(file).filter(
      ([holder, key]) => /^"[\w-]+\.\w+"$/.test(JSON.stringify(holder[key])) && key !== "output",
    );
    if (wires.length === 0) return;
    const [holder, key] = pick(wires, other);
    put(...pick(wires, at), holder[key]);
  },
};

const change = fc.record({
  how: fc.constantFrom(...Object.keys(CHANGES), "param", "param", "number"),
  at: fc.nat(),
  other: fc.nat(),
  value: values,
  number: numbers,
});

const damaged = fc
  .tuple(fc.constantFrom(...FILES.values()), fc.array(change, { minLength: 1, maxLength: 3 }))
  .map(([text, changes]) => {
    const file = JSON.parse(text);
    for (const each of changes) CHANGES[each.how](file, each);
    return file;
  });

async function checkExport(value, format, options, text) {
  const write = async () => [...(await writeValue(format, value, options, (note) => checkMessage(note, text)))];
  const chunks = (await resultOf(write, text)) ?? [];
  if (chunks.some((chunk) => typeof chunk === "string" && /NaN|Infinity|undefined|null/.test(chunk))) {
    throw new Error(`Not finite: ${format}`);
  }
}

fuzz(
  "a graph with any value in any field saves as it opened, and gives finite results or a clear error",
  fc.tuple(damaged, fc.nat()),
  200,
  async ([file, choice]) => {
    const text = JSON.stringify(file);
    const graph = await resultOf(() => openGraph(text), text);
    if (!graph) return;
    const saved = documentText(readDocument(graph.toJSON()));
    if (documentText(readDocument(saved)) !== saved) throw new Error("Saving changes the file.");
    for (const { message } of graph.notes()) checkMessage(message, text);

    const { output = "data.points", pinned = [] } = graph.toJSON();
    const ref = pick([output, output, ...pinned], choice);
    const value = await resultOf(() => graph.value(ref), text);
    if (value?.kind === "curve") checkFinite(value.sample(7), "the samples");
    if (value?.kind === "surface") {
      checkFinite(
        Object.values((await resultOf(() => value.mesh(3, 3), text)) ?? {}).map((list) => [...list]),
        "the mesh",
      );
    }
    const format = pick(formatsFor(value?.kind), choice >> 4);
    // A surface within a tolerance can be megabytes, so that is tried less often.
    const isSampled = choice % (value?.kind === "surface" ? 16 : 2) > 0;
    if (format) await checkExport(value, format, isSampled ? { samples: 5 } : {}, text);
    if (value && choice % 5 === 0 && !isFiniteData(await resultOf(() => graph.report(ref), text))) {
      throw new Error("Not finite: the report");
    }
  },
);
