import type { Note } from "../../geometry/errors.ts";
import { type Origin, ReadError } from "./options.ts";

const FOOT = 0.3048;

/**
 * In place: turns [longitude, latitude, …] into metres east and north of the first point. The projection is the
 * azimuthal equidistant one on WGS 84, which holds across the date line and at the poles, and which any GIS can undo.
 */
export async function projectToMetres(
  points: readonly number[][],
  placeOf: (index: number) => string,
  note: Note,
): Promise<Origin> {
  const outside = points.findIndex(([longitude, latitude]) => Math.abs(longitude) > 360 || Math.abs(latitude) > 90);
  if (outside >= 0) {
    const [longitude, latitude] = points[outside];
    throw new ReadError(
      `${placeOf(outside)}: longitude ${longitude} and latitude ${latitude} are no place on Earth. ` +
        "Check their order, or read them as plain coordinates.",
      "geographic",
    );
  }
  const { Geodesic } = (await import("geographiclib-geodesic")).default;
  const [longitude, latitude] = points[0];
  for (const point of points) {
    const { s12: distance = 0, azi1 = 0 } = Geodesic.WGS84.Inverse(latitude, longitude, point[1], point[0]);
    const azimuth = (azi1 * Math.PI) / 180;
    // Adding zero turns −0 into 0.
    point[0] = distance * Math.sin(azimuth) + 0;
    point[1] = distance * Math.cos(azimuth) + 0;
  }
  note(
    `Projected to metres east and north of longitude ${longitude}, latitude ${latitude} ` +
      `(+proj=aeqd +lon_0=${longitude} +lat_0=${latitude} +datum=WGS84).`,
  );
  return { longitude, latitude };
}

/** In place: heights go into the unit of the projection. */
export function feetToMetres(points: readonly number[][], note: Note): void {
  for (const point of points) point[2] *= FOOT;
  note("Converted the heights from feet to metres.");
}
