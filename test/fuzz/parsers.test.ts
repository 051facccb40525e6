import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { previewFile } from "../../src/formats/read/index.ts";
import { readParameters } from "../../src/formats/read/parameters.ts";
import { openGraph, readGrid, readPoints } from "../../src/index.ts";
import { fileOf } from "../support/graphs.ts";
import { checkFinite, checkMessage, fuzz, mutations, resultOf } from "./fuzz.ts";

const FILES = [
  "x,y,z,weight\n0,0,1,1\n1,2,0.5,2\n3,3,-1,1\n4,0,2e1,1\n",
  'Survey\n# by tape\n"Nr";"X (mm)";"Y (mm)"\n1;1.234,5;2,5\n2;1.300,0;3,75\n\nTotal;2;3\n',
  "date,time,level\n2024-03-01,12:00:00,1.5\n2024-03-02,12:30:10.5,2\n2024-03-04,01:00:00,1\n",
  "t\tlon\tlat\tele (ft)\n13/1/2024 1:00 PM\t7.42\t43.73\t10\n14/1/2024 2:00 PM\t7.43\t43.74\t12\n",
  "| when | v |\n|---|---|\n| 1 Mar 2024 | 1 |\n| 2024-03-02T10:00:00+02:00 | 2 |\n",
  "WING 12\n1.0 0.0\n0.5 0.06\n0.0 0.0\n0.5 -0.04\n1.0 0.0\n",
  "WING 12\n3. 3.\n\n0 0\n0.5 0.06\n1 0\n\n0 0\n0.5 -0.04\n1 0\n",
  "# timestamp tx ty tz qx qy qz qw\n1305031102.1 1 2 3 0 0 0 1\n1305031102.2 1 3 4 0 0 0 1\n",
  "3\nwater\nO 0 0 0\nH 0.76 0.59 0\nH -0.76 0.59 0\n",
  "1,2,3,4\n5,NA,7,8\n9,8,-9999,6\n",
  ",10,20,30\n5,1,2,3\n6,4,5,6\n7,7,8,9\n",
  "x,y,z\n0,0,1\n1,0,2\n2,0,2\n0,1,3\n1,1,4\n2,1,0\n",
  "u,v,x,y,z\n0,0,0,0,1\n1,0,1,0,2\n0,1,0,1,3\n1,1,1,1,4\n",
  "ncols 3\nnrows 2\nxllcorner 30\nyllcorner 40\ncellsize 0.001\nNODATA_value -1\n1 2 3\n4 -1 6\n",
  '{"points":[[0,0],[1,2],[3,1]],"times":[0,1,2],"closed":true}',
  '{"t":0,"p":{"x":1,"y":2}}\n{"t":1,"p":{"x":2,"y":5}}\n',
  '{"x":[1,2,4],"y":[0,1],"z":[[1,2,3],[4,null,6]]}',
  "[[[0,0,1],[1,0,2]],[[0,1,3],[1,1,4]]]",
  "[(0, 0), (1, 2), // last\n(3, 1),]",
  '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"a"},"geometry":{"type":"Polygon","coordinates":[[[7,43],[7.1,43],[7,43.1],[7,43]]]}},{"type":"Feature","geometry":{"type":"Point","coordinates":[7,43,5]}}]}',
  '<gpx><wpt lat="1" lon="2"/><trk><name>a</name><trkseg><trkpt lat="43" lon="7"><ele>1</ele><time>2024-03-01T10:00:00Z</time></trkpt><trkpt lat="43.1" lon="7"><ele>2</ele><time>2024-03-01T10:01:00Z</time></trkpt></trkseg></trk></gpx>',
];

const NUMBERS = "0 -0 1 -1 2.5 1e308 -1e308 1e-320 1e999 1e9 90 180 99999999999999999999".split(" ");
const WORDS = [
  ...NUMBERS,
  ...`\n\r\t ,;|"'#%()[]{}<>/:.-\0\u001b\u00a0\ud800`,
  ..."NaN null true [] {} 1,5 24:61 2024-02-30 __proto__ constructor x t lat weight row trk name &#0;".split(" "),
  "",
];

const choices = fc.oneof(
  fc.constant({}),
  fc
    .subarray(
      Object.entries({
        ...{ columns: [2, 1], time: 1, weight: 3, part: "all", skip: 1, skipBadRows: true, closed: true },
        ...{ asFunction: true, geographic: true, delimiter: " ", decimal: ",", dates: "mdy", name: "a.xyz" },
        ...{ matrix: true, axes: true, spacing: 1e308, nodata: 1 },
      }),
      { maxLength: 3 },
    )
    .map(Object.fromEntries),
);

async function readEveryWay(data, options, text) {
  for (const read of [readPoints, readGrid]) {
    const {
      points = [],
      times = [],
      weights = [],
      origin = {},
      notes = [],
    } = (await resultOf(() => read(data, options), text)) ?? {};
    checkFinite([...points, times, weights, Object.values(origin)], read.name);
    if (new Set(points.map((point) => point.length)).size > 1) throw new Error(`Ragged: ${read.name}`);
    for (const note of notes) checkMessage(note, text);
  }
  await resultOf(() => previewFile(data, options), text);
  checkFinite((await resultOf(() => readParameters(data, 1, options, () => {}), text)) ?? [], "readParameters");
}

fuzz(
  "a damaged text file gives finite points or a clear error",
  fc.tuple(mutations(FILES, WORDS), choices),
  400,
  ([text, options]) => readEveryWay(strToU8(text), options, text),
);

const SHEETS = {
  "xl/workbook.xml": '<workbook><workbookPr date1904="1"/><sheets><sheet name="a" r:id="a"/></sheets></workbook>',
  "xl/_rels/workbook.xml.rels":
    '<r><Relationship Id="a" Target="a.xml"/><Relationship Type="/sharedStrings" Target="b.xml"/><Relationship Type="/styles" Target="c.xml"/></r>',
  "xl/a.xml":
    '<s><row r="1"><c t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row><row><c s="0"><v>45000.5</v></c><c><f>1</f><v>2</v></c></row><row><c s="0"><v>45001</v></c><c s="1"><v>0.5</v></c></row></s>',
  "xl/b.xml": "<sst><si><t>time</t></si><si><r><t>y</t></r></si></sst>",
  "xl/c.xml":
    '<s><numFmts><numFmt numFmtId="164" formatCode="0.0"/></numFmts><cellXfs><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>',
};
const damagedPart = fc.oneof(
  ...Object.entries(SHEETS).map(([path, xml]) => fc.tuple(fc.constant(path), mutations([xml], WORDS))),
);

fuzz(
  "a workbook with a damaged part, or a damaged byte, gives finite points or a clear error",
  fc.tuple(damagedPart, fc.option(fc.nat(), { freq: 2 })),
  100,
  ([[path, xml], byte]) => {
    const parts = Object.entries(byte === null ? { ...SHEETS, [path]: xml } : SHEETS);
    const bytes = zipSync(Object.fromEntries(parts.map(([name, text]) => [name, strToU8(text)])), { mtime: 1e12 });
    if (byte !== null) bytes[byte % bytes.length] ^= 1 + (byte % 255);
    return readEveryWay(bytes, {}, xml);
  },
);

fuzz(
  "a mistyped formula gives finite points or a clear error",
  mutations(
    ["sin(2 * pi * t) ^ 2", "t < 0.5 ? -t : max(t, a, 1e-3)", "1 / (1 + 25 * t ** 2)", "mod(atan2(t, 1), e)"],
    [...NUMBERS, ..."()+-*/^<>=?:,. πt", ..."this true null __proto__ constructor sqrt min () 1e .e".split(" ")],
  ),
  500,
  async (y) => {
    const graph = openGraph(fileOf({ data: { type: "formula-points", params: { y } } }));
    checkFinite((await resultOf(() => graph.value("data.points"), y))?.coordinates ?? [], "the points");
  },
);
