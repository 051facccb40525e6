import { LIMITS } from "../../geometry/limits.ts";
import { ReadError, tooManyPoints } from "./options.ts";
import type { Cell } from "./table.ts";
import { excerpt } from "./text.ts";
import type { MapFeatures, Track } from "./tracks.ts";
import { holdsOver, walkXml } from "./xml.ts";

const POINTS = new Set(["trkpt", "rtept", "wpt"]);

/** Each segment of a track is a line of its own, and so is each route. */
export function gpxFeatures(xml: string): MapFeatures {
  if (holdsOver([xml], POINTS, LIMITS.points)) throw tooManyPoints();
  const lines: { name: string; segments: Cell[][][] }[] = [];
  const waypoints: Cell[][] = [];
  let point: Cell[] = [];
  walkXml([xml], {
    open(name, { lon = "", lat = "" }, parent) {
      if (parent === undefined && name !== "gpx") {
        throw new ReadError(
          `This is XML of the kind <${excerpt(name)}>, and not GPX. Convert it to GPX, GeoJSON or CSV.`,
        );
      }
      if (name === "trk" || name === "rte") {
        lines.push({ name: `${name === "trk" ? "Track" : "Route"} ${lines.length + 1}`, segments: [[]] });
      }
      const segments = lines.at(-1)?.segments;
      if (name === "trkseg") segments?.push([]);
      if (!POINTS.has(name)) return;
      point = [lon.trim(), lat.trim(), "", ""];
      ((name !== "wpt" && segments?.at(-1)) || waypoints).push(point);
    },
    close(name, text, parent = "") {
      if (name === "ele" && POINTS.has(parent)) point[2] = text.trim();
      if (name === "time" && POINTS.has(parent)) point[3] = text.trim();
      if (name === "name" && (parent === "trk" || parent === "rte") && text.trim())
        lines[lines.length - 1].name = text.trim();
    },
  });
  const tracks = lines.flatMap(({ name, segments }): Track[] =>
    segments
      .filter((points) => points.length > 0)
      .map((points, i, all) => ({ name: all.length > 1 ? `${name}, segment ${i + 1}` : name, points })),
  );
  return { kind: "gpx", tracks, waypoints };
}
