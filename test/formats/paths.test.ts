import { describe, expect, test } from "vitest";
import { readPoints } from "../../src/index.ts";

const linesOf = (rows) => rows.map((row) => row.join("  ")).join("\n");

describe("an airfoil", () => {
  const upper = [
    [0, 0],
    [0.1, 0.05],
    [0.4, 0.07],
    [0.8, 0.03],
    [1, 0],
  ];
  const lower = [
    [0, 0],
    [0.2, -0.04],
    [0.7, -0.02],
    [1, 0],
  ];
  const outline = [...upper.toReversed(), ...lower.slice(1)];
  const lednicer = (counts) => `KW 0712 AIRFOIL\n ${counts}\n\n${linesOf(upper)}\n\n${linesOf(lower)}\n`;

  test("stays open in both layouts, so that its trailing edge is a corner", async () => {
    expect(await readPoints(`E101\n${linesOf(outline)}`)).toMatchObject({ points: outline, closed: false });
    expect(await readPoints(lednicer("5.  4."))).toMatchObject({ points: outline, closed: false });
  });

  test("whose counts are wrong is refused", async () => {
    await expect(readPoints(lednicer("5.  6."))).rejects.toThrow("Line 2 announces an airfoil with 5 and 6 points");
  });

  test("is not seen in an ellipse, which closes", async () => {
    const ellipse = Array.from({ length: 25 }, (_, i) => [
      Math.cos((i * Math.PI) / 12),
      0.3 * Math.sin((i * Math.PI) / 12),
    ]);
    expect((await readPoints(linesOf(ellipse))).closed).toBe(true);
    expect((await readPoints(linesOf(ellipse), { closed: false })).closed).toBe(false);
  });
});

test("a TUM trajectory has its times, with or without its header", async () => {
  const poses = "1700000000.25 1 2 3 0 0 0 1\n1700000000.5 4 5 6 0 0.6 0 0.8\n";
  for (const text of [poses, `# ground truth\n# timestamp tx ty tz qx qy qz qw\n${poses}`]) {
    expect(await readPoints(text)).toMatchObject({
      points: [
        [1, 2, 3],
        [4, 5, 6],
      ],
      times: [1700000000.25, 1700000000.5],
    });
  }
});

test("an .xyz file is its positions, whether of a coloured cloud or a molecule", async () => {
  for (const text of ["1 2 3 255 0 0\n4 5 6 0 255 0", "2\nhydrogen chloride\nH 1 2 3\nCl 4 5 6"]) {
    expect((await readPoints(text, { name: "scan.XYZ" })).points.flat()).toEqual([1, 2, 3, 4, 5, 6]);
  }
});

describe("longitude and latitude", () => {
  // On WGS 84, a degree of the equator is a·π/180, and the meridian from the equator to a pole is 10,001,965.729 m.
  const DEGREE = (6_378_137 * Math.PI) / 180;
  const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 2)));
  const east = near([
    [0, 0],
    [DEGREE, 0],
  ]);

  test("become metres from the first point, which is kept and told", async () => {
    const { points, origin, notes } = await readPoints("Lat,Lon,Alt (ft)\n0,179.5,100\n0,-179.5,0\n90,0,0");
    expect(points).toEqual(
      near([
        [0, 0, 30.48],
        [DEGREE, 0, 0],
        [0, 10_001_965.729, 0],
      ]),
    );
    expect(origin).toEqual({ longitude: 179.5, latitude: 0 });
    expect(notes.join()).toContain("longitude 179.5, latitude 0");
  });

  test("are projected, or not, as the user says", async () => {
    expect((await readPoints("5,0\n6,0", { geographic: true })).points).toEqual(east);
    expect((await readPoints("lon,lat\n5,0\n6,0", { geographic: false })).points.flat()).toEqual([5, 0, 6, 0]);
    await expect(readPoints("lon,lat\n5,0\n6,100")).rejects.toThrow("Line 3: longitude 6 and latitude 100");
  });

  const point = (lon, inner = "") => `<trkpt lat="0" lon="${lon}">${inner}</trkpt>`;
  const gpx = (...segments) =>
    `<?xml version="1.0"?><gpx><metadata><time>2020-01-01T00:00:00Z</time></metadata><wpt lat="9" lon="9"><ele>1</ele></wpt>
     <trk><name>Ebb &amp; flow</name>${segments.map((points) => `<trkseg>${points.join("")}</trkseg>`).join("")}</trk></gpx>`;

  test("a GPX track has its elevations and times, and no waypoints", async () => {
    const at = (ele, second) =>
      `<ele>${ele}</ele><time>1970-01-01T00:00:0${second}Z</time><extensions><time>x</time></extensions>`;
    const { points, times } = await readPoints(gpx([point(5, at(12.5, 1)), point(6, at(14, 3))]));
    expect([points, times]).toEqual([
      near([
        [0, 0, 12.5],
        [DEGREE, 0, 14],
      ]),
      [1, 3],
    ]);
  });

  test("elevations that some points lack are left out, with a note", async () => {
    const { points, notes } = await readPoints(gpx([point(5, "<ele>3</ele>"), '<trkpt lat="0" lon="6"/>']));
    expect([points, notes[1]]).toEqual([east, "The elevations were left out, since 1 point has none."]);
  });

  test("segments are joined only when the user says so", async () => {
    const text = gpx([point(1), point(3)], [], [point(5), point(6)]);
    await expect(readPoints(text)).rejects.toThrow("2 tracks: 1 (Ebb & flow, segment 1), 2 (Ebb & flow, segment 2)");
    expect((await readPoints(text, { part: 2 })).points).toEqual(east);
    expect((await readPoints(text, { part: "all" })).points).toHaveLength(4);
  });

  test("a GPX file that is cut short, or other XML, is refused", async () => {
    await expect(readPoints(gpx([point(5), point(6)]).slice(0, -30))).rejects.toThrow("cut short");
    await expect(readPoints('<?xml version="1.0"?><kml/>')).rejects.toThrow("not GPX");
  });

  test("GeoJSON gives the line that is chosen, and a polygon is closed", async () => {
    const feature = (name, type, coordinates) => ({
      type: "Feature",
      properties: { name },
      geometry: { type, coordinates },
    });
    const features = [
      feature("Road", "LineString", [
        [5, 0],
        [6, 0],
      ]),
      feature("Lake", "Polygon", [
        [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 0],
        ],
      ]),
    ];
    const text = JSON.stringify({ type: "FeatureCollection", bbox: [0, 0, 6, 1], features });
    await expect(readPoints(text)).rejects.toMatchObject({ option: "part" });
    expect(await readPoints(text, { part: "road" })).toMatchObject({ points: east, closed: false });
    expect((await readPoints(text, { part: "Lake" })).closed).toBe(true);
  });

  test("a geometry in a file that is not GeoJSON is projected only when the user says so", async () => {
    const text = '{"type": "feature", "geometry": {"type": "LineString", "coordinates": [[5, 0], [6, 0]]}}';
    expect((await readPoints(text)).notes.join()).toContain("nothing was projected");
    expect((await readPoints(text, { geographic: true })).points).toEqual(east);
  });

  test("GeoJSON in a map projection is not projected again", async () => {
    const coordinates = [
      [500_000, 5_400_000],
      [500_010, 5_400_020],
    ];
    const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } };
    const { points, notes } = await readPoints(JSON.stringify({ type: "LineString", crs, coordinates }));
    expect([points, notes]).toEqual([coordinates, [expect.stringContaining("taken for a map projection")]]);
  });
});
