/** The table of output formats, for the command line and the editor alike. A writer is loaded when it is first used. */
import { InputError, listed, type Note } from "../../geometry/errors.ts";
import { scaled } from "./size.ts";
import type { Unit } from "./units.ts";
import type { Chunk, Exportable, WriteOptions, Writer } from "./writer.ts";

export type { Chunk, Exportable, WriteOptions };

type Kind = Exportable["kind"];

export interface Format {
  readonly title: string;
  /** One sentence on what it holds, and for whom. */
  readonly about: string;
  readonly mediaType: string;
  readonly binary?: boolean;
  /** The most coordinates that it has, if it is a drawing. There, values are drawn as their graph. */
  readonly dimension?: 2 | 3;
  /** What 1 stands for unless `units` says otherwise, if it has a unit at all. */
  readonly unit?: Unit;
  /** The types of value that it can hold. */
  readonly suits: readonly string[];
  /** The options that it heeds. */
  readonly options: readonly (keyof WriteOptions)[];
  /** Gives nothing for a value that it does not suit. */
  write(value: unknown, options: WriteOptions, note: Note): Promise<Iterable<Chunk> | undefined>;
}

interface Declaration<K extends Kind> extends Omit<Format, "write"> {
  readonly suits: readonly K[];
  load(): Promise<Writer<Extract<Exportable, { kind: K }>>>;
}

/** Ties `suits` to the type of value that the writer takes. */
function format<K extends Kind>({ load, ...traits }: Declaration<K>): Format {
  const isSuited = (value: unknown): value is Extract<Exportable, { kind: K }> =>
    traits.suits.some((kind) => kind === typeOf(value));
  return {
    ...traits,
    async write(value, options, note) {
      if (!isSuited(value)) return undefined;
      const sized = scaled(value, options.scale ?? 1);
      return isSuited(sized) ? (await load())(sized, options, note) : undefined;
    },
  };
}

function typeOf(value: unknown): string {
  return typeof value === "object" && value !== null && "kind" in value ? String(value.kind) : typeof value;
}

/** By name, which is also the extension. */
export const formats: ReadonlyMap<string, Format> = new Map(
  Object.entries({
    csv: format({
      title: "Table (CSV)",
      about: "Rows of numbers, for a spreadsheet or a script.",
      mediaType: "text/csv",
      suits: ["curve", "surface", "points", "knots", "tangents"],
      options: ["samples", "at", "tolerance", "scale"],
      load: async () => (await import("./csv.ts")).writeCsv,
    }),
    json: format({
      title: "NURBS (JSON)",
      about: "The exact degree, knots, control points and weights.",
      mediaType: "application/json",
      suits: ["curve", "surface"],
      options: ["scale"],
      load: async () => (await import("./json.ts")).writeJson,
    }),
    svg: format({
      title: "Drawing (SVG)",
      about: "A path of cubics at true size, for a drawing program or a cutter.",
      mediaType: "image/svg+xml",
      dimension: 2,
      unit: "mm",
      suits: ["curve"],
      options: ["tolerance", "scale", "units"],
      load: async () => (await import("./svg.ts")).writeSvg,
    }),
    dxf: format({
      title: "CAD drawing (DXF)",
      about: "An exact spline, for 2D CAD.",
      mediaType: "image/vnd.dxf",
      dimension: 3,
      unit: "mm",
      suits: ["curve"],
      options: ["tolerance", "maxDegree", "scale", "units"],
      load: async () => (await import("./dxf.ts")).writeDxf,
    }),
    step: format({
      title: "CAD model (STEP)",
      about: "An exact B-spline, for 3D CAD.",
      mediaType: "model/step",
      dimension: 3,
      unit: "mm",
      suits: ["curve", "surface"],
      options: ["tolerance", "maxDegree", "scale", "units"],
      load: async () => (await import("./step.ts")).writeStep,
    }),
    obj: format({
      title: "Mesh (OBJ)",
      about: "Triangles with normals, or a polyline, with all their digits.",
      mediaType: "model/obj",
      dimension: 3,
      suits: ["curve", "surface"],
      options: ["samples", "tolerance", "scale"],
      load: async () => (await import("./obj.ts")).writeObj,
    }),
    stl: format({
      title: "Mesh (STL)",
      about: "Triangles, for a slicer, which takes 1 as a millimetre.",
      mediaType: "model/stl",
      binary: true,
      suits: ["surface"],
      options: ["samples", "tolerance", "scale"],
      load: async () => (await import("./stl.ts")).writeStl,
    }),
    glb: format({
      title: "Scene (GLB)",
      about: "Triangles with normals and y up, for a game engine or the web.",
      mediaType: "model/gltf-binary",
      binary: true,
      unit: "m",
      suits: ["surface"],
      options: ["samples", "tolerance", "scale", "units"],
      load: async () => (await import("./glb.ts")).writeGlb,
    }),
    ts: format({
      title: "Code (TypeScript)",
      about: "A function with no imports, with all the digits.",
      mediaType: "text/plain",
      suits: ["curve", "surface"],
      options: ["scale", "scheme"],
      load: async () => (await import("./code/typescript.ts")).writeTypeScript,
    }),
    py: format({
      title: "Code (Python)",
      about: "A function with no imports, with all the digits.",
      mediaType: "text/x-python",
      suits: ["curve", "surface"],
      options: ["scale", "scheme"],
      load: async () => (await import("./code/python.ts")).writePython,
    }),
    glsl: format({
      title: "Shader (GLSL)",
      about: "A function for WebGL 2 or OpenGL 3.3, in 32-bit numbers.",
      mediaType: "text/plain",
      suits: ["curve", "surface"],
      options: ["scale", "scheme"],
      load: async () => (await import("./code/glsl.ts")).writeGlsl,
    }),
    tex: format({
      title: "Formulas (LaTeX)",
      about: "Each span's polynomial, or the scheme's span matrix, for amsmath.",
      mediaType: "application/x-tex",
      suits: ["curve"],
      options: ["scale", "scheme"],
      load: async () => (await import("./code/tex.ts")).writeTex,
    }),
  }),
);

/** The names of the formats that can hold a type of value. */
export function formatsFor(type: string): string[] {
  return [...formats].flatMap(([name, { suits }]) => (suits.includes(type) ? [name] : []));
}

export function isExportable(value: unknown): value is Exportable {
  return formatsFor(typeOf(value)).length > 0;
}

/** A value as the chunks of a file. */
export async function writeValue(
  name: string,
  value: unknown,
  options: WriteOptions,
  note: Note,
): Promise<Iterable<Chunk>> {
  const chunks = await formats.get(name)?.write(value, options, note);
  if (chunks) return chunks;
  const type = typeOf(value);
  const others = formatsFor(type);
  const remedy = others.length > 0 ? `Use ${listed(others, "or")}.` : "Choose another output, such as a curve.";
  throw new InputError(`A value of type \`${type}\` cannot be written as \`${name}\`. ${remedy}`);
}
