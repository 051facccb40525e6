import { cellOf, isObject, listIn } from "./json-value.ts";
import type { Cell } from "./table.ts";
import type { MapFeatures, Track } from "./tracks.ts";

const TYPES = /^(?:Feature|(?:Feature|Geometry)Collection|(?:Multi)?(?:Point|LineString|Polygon))$/;

export function isGeoJson(data: unknown): data is Record<string, unknown> {
  return (
    isObject(data) &&
    TYPES.test(String(data.type)) &&
    ["features", "geometry", "geometries", "coordinates"].some((key) => key in data)
  );
}

function linesOf({ type, coordinates }: Record<string, unknown>): readonly unknown[] {
  if (type === "LineString" || type === "MultiPoint") return [coordinates];
  if (type === "MultiLineString" || type === "Polygon") return listIn(coordinates);
  return type === "MultiPolygon" ? listIn(coordinates).flat() : [];
}

function pointOf(position: unknown, time: unknown): Cell[] {
  const [longitude, latitude, elevation] = listIn(position);
  return [longitude, latitude, elevation, time].map(cellOf);
}

/** Each line, and each ring of a polygon, is a track of its own. */
export function geoJsonFeatures(root: Record<string, unknown>): MapFeatures {
  const tracks: Track[] = [];
  const waypoints: Cell[][] = [];
  const visit = (item: unknown, inherited: Record<string, unknown>): void => {
    if (!isObject(item)) return;
    const properties = isObject(item.properties) ? item.properties : inherited;
    for (const child of [...listIn(item.features), ...listIn(item.geometries), item.geometry]) visit(child, properties);
    if (item.type === "Point") waypoints.push(pointOf(item.coordinates, properties.time));

    // Converters from GPX keep the times in one of these two places.
    const { coordTimes, coordinateProperties } = properties;
    const times = listIn(isObject(coordinateProperties) ? coordinateProperties.times : coordTimes);
    const name = String(cellOf(properties.name ?? properties.Name ?? properties.title) || `Line ${tracks.length + 1}`);
    linesOf(item).forEach((line, i, lines) => {
      const own = item.type === "MultiLineString" ? listIn(times[i]) : times;
      tracks.push({
        name: lines.length > 1 ? `${name}, part ${i + 1}` : name,
        points: listIn(line).map((position, at) => pointOf(position, own[at])),
        closed: String(item.type).endsWith("Polygon") || undefined,
      });
    });
  };
  visit(root, {});
  // Older files, and those of QGIS, may name a projection. These codes are longitude and latitude all the same.
  const projected = isObject(root.crs) && !/CRS:?84|\b(?:4326|4979|4258|4269|4283)\b/i.test(JSON.stringify(root.crs));
  return { kind: "geojson", tracks, waypoints, projected };
}
