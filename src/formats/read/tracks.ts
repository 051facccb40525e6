/** Lines on a map, as GPX and GeoJSON both hold them. */
import { counted, type Note } from "../../geometry/errors.ts";
import { ReadError, type ReadOptions } from "./options.ts";
import { type Contents, requireChoice } from "./parts.ts";
import { type Cell, type Table, tableOfRecords } from "./table.ts";

export interface Track {
  readonly name: string;
  /** Each is a longitude, a latitude, an elevation and a time. What is not known is empty, or left off. */
  readonly points: Cell[][];
  readonly closed?: boolean;
}

export interface MapFeatures {
  readonly kind: "gpx" | "geojson";
  readonly tracks: readonly Track[];
  /** Points that stand alone. They count as a track only where there is no other. */
  readonly waypoints: Cell[][];
  /** The coordinates are those of a map projection already. */
  readonly projected?: boolean;
}

function tableOf({ points, closed }: Track, projected: boolean, note: Note): Table {
  const lacking = (column: number): number => points.filter((point) => (point[column] ?? "") === "").length;
  const [noHeight, noTime] = [lacking(2), lacking(3)];
  if (noHeight > 0 && noHeight < points.length) {
    note(`The elevations were left out, since ${counted(noHeight, "point has", "points have")} none.`);
  }
  const names = [...(projected ? ["x", "y"] : ["longitude", "latitude"]), "elevation", "time"];
  const columns = [0, 1, ...(noHeight === 0 ? [2] : []), ...(noTime < points.length ? [3] : [])];
  const cellsOf = (point: readonly Cell[]): Cell[] => columns.map((column) => point[column] ?? "");
  return tableOfRecords(
    columns.map((column) => names[column]),
    points,
    cellsOf,
    { wholeRows: true, closed },
  );
}

export function mapContents(features: MapFeatures, { part }: ReadOptions, note: Note): Contents {
  const { kind, waypoints, projected = false } = features;
  const lines = features.tracks.filter(({ points }) => points.length > 0);
  if (lines.length === 0 && waypoints.length === 0) throw new ReadError("The file holds no track, line or point.");
  if (lines.length > 0 && waypoints.length > 0)
    note(`Left out ${counted(waypoints.length, "waypoint")} beside the track.`);
  if (projected) note("The file names its own coordinate system, which was taken for a map projection.");
  const tracks = lines.length > 0 ? lines : [{ name: "Waypoints", points: waypoints }];
  const parts = tracks.map(({ name }) => name);
  return {
    kind,
    parts,
    open() {
      if (part === "all") {
        if (tracks.length > 1) note(`Joined ${counted(tracks.length, "track")} end to end.`);
        return { table: tableOf({ name: part, points: tracks.flatMap(({ points }) => points) }, projected, note) };
      }
      const index = requireChoice(parts, part, "track");
      return { table: tableOf(tracks[index], projected, note), part: index + 1 };
    },
  };
}
