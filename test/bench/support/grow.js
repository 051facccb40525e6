/** `node --expose-gc grow.js SCHEME COUNT` builds one curve in a fresh process, and prints what that took as JSON. */
import { setImmediate } from "node:timers/promises";
import { openScheme, path } from "./graphs.js";
import { clock } from "./measure.js";

async function bytesInUse() {
  // An array's memory is given back some time after the collection that finds it dead.
  for (let i = 0; i < 2; i++) {
    globalThis.gc();
    await setImmediate();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const [scheme, count] = process.argv.slice(2);
const small = path(2000, 2);
for (let i = 0; i < 30; i++) openScheme(scheme, { points: small });

// The graph is touched inside functions only: a temporary of this module would keep it alive.
const held = { points: path(Number(count), 2) };
function build() {
  const start = clock();
  held.graph = openScheme(scheme, { points: held.points });
  return clock() - start;
}
function keepCurveAlone() {
  held.curve = held.graph.value("out.curve");
  held.graph = undefined;
}

const before = await bytesInUse();
const milliseconds = build();
const graphBytes = (await bytesInUse()) - before;
keepCurveAlone();
const curveBytes = (await bytesInUse()) - before;
const neededBytes = held.curve.coefficients.byteLength + held.curve.breaks.byteLength;
console.log(JSON.stringify({ milliseconds, graphBytes, curveBytes, neededBytes }));
