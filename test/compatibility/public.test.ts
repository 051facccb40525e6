/** What programs and scripts rely on. A name may join these lists, and none may ever leave them. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleNames } from "../../src/examples.ts";
import * as library from "../../src/index.ts";
import { knotwork } from "../cli/support.ts";
import { compileFlags, TSC } from "../package/tools.js";

const words = (text) => text.trim().split(/\s+/).sort();

test("the library exports these, and no more", () => {
  expect(Object.keys(library).sort()).toEqual(
    words(`openGraph openExample readPoints readGrid GraphError NodeError
      defineNode port optional number integer choice toggle sitesOf tangentsFrom`),
  );
});

test("a program that names every public type and member compiles against the built package", () => {
  const args = [TSC, ...compileFlags("nodenext"), "--noEmit", join(import.meta.dirname, "program.ts")];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});

test("that program runs", () => expect(import("./program.ts")).resolves.toBeDefined());

const READING = `--columns= --time= --no-time --weight= --no-weight --as-function --no-as-function --closed --no-closed
  --part= --geographic --no-geographic --delimiter= --decimal= --dates= --skip= --skip-bad-rows --matrix --no-matrix
  --axes --no-axes --spacing= --nodata=`;

/** A flag that takes a value ends in `=`. */
const FLAGS = {
  edit: "--port= --no-open",
  run: `--data= --set= --output= --samples= --at= --tolerance= --max-degree= --scale= --units= --format= --scheme
    -o --out= ${READING}`,
  report: `--data= --set= --output= --json ${READING}`,
  read: `--grid ${READING}`,
  examples: "",
  nodes: "",
};

test("the command line has these commands", () => {
  const commands = knotwork("--help").stdout.split("Commands:")[1];
  expect(commands.match(/(?<=^ {2})\w+/gm).sort()).toEqual([...Object.keys(FLAGS), "help"].sort());
});

test.each(Object.entries(FLAGS))("`%s` has these flags", (command, flags) => {
  const lines = knotwork([command, "--help"]).stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm);
  const found = [...lines].flatMap(([, short = [], long, value]) => [short, value ? `${long}=` : long].flat());
  expect(found.sort()).toEqual(words(`${flags} -h --help`));
});

test("`run` has these formats and units", () => {
  const help = knotwork("run --help").stdout.replace(/\s+/g, " ");
  expect(help).toContain("csv, json, svg, dxf, step, obj, stl, glb, ts, py, glsl, tex");
  expect(help).toContain('"mm", "cm", "m", "in", "ft"');
});

test("these examples can be opened by name", () => {
  expect(exampleNames).toEqual(
    expect.arrayContaining(
      words(`bessel-hermite bessel-parabola bezier bspline-basis bspline-ends bspline-interpolation camera-path
        catmull-rom chebyshev-nodes closed-subsplines construction convex-hull curvature-comb deform-pair
        deformation deformed-segment double-knot end-conditions given-tangents hermite-arc influence
        knot-exponent knot-spacing lagrange-polynomial monotone natural-spline nurbs-circle overhauser
        patch-and-tensor patch-blends quintic-arc rational-subspline runge step-polynomials subspline
        subspline-ends subspline-order surface-patch sweep tangent-rules tension tensor-subspline tensor-sweep
        terrain timed-path torus trefoil vase`),
    ),
  );
});
