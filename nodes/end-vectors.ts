import type { Note } from "../src/geometry/errors.ts";
import type { Sites } from "../src/geometry/sites.ts";
import { forEveryLane } from "../src/geometry/vectors.ts";
import { numbers } from "../src/graph/declare.ts";
import type { ListParam } from "../src/graph/list-params.ts";

export type Side = "start" | "end";
type Name = `${Side}${"Tangent" | "Second"}`;
export type EndVectors = Readonly<Record<Name, Float64Array | undefined>>;

/** The vectors that end conditions name. `start` and `end` are the parameters that choose those conditions. */
export function endVectorParams(start: string, end: string): Record<Name, ListParam<Float64Array | undefined>> {
  return {
    startTangent: numbers({ when: [start, "clamped"], help: "The tangent at the first point." }),
    endTangent: numbers({ when: [end, "clamped"], help: "The tangent at the last point." }),
    startSecond: numbers({ when: [start, "second-derivative"], help: "The second derivative at the first point." }),
    endSecond: numbers({ when: [end, "second-derivative"], help: "The second derivative at the last point." }),
  };
}

/** The first or second derivative that was given for an end, once for each lane. */
export function endVector(given: EndVectors, side: Side, order: 1 | 2, sites: Sites, note: Note): Float64Array {
  const name: Name = `${side}${order === 1 ? "Tangent" : "Second"}`;
  const vector = given[name];
  if (vector) return forEveryLane(vector, sites, `\`${name}\``);
  note(`\`${name}\` is not given, so it is zero.`);
  return new Float64Array(sites.width);
}
