/** What a DXF of AutoCAD 2000 needs around its entities: the tables, blocks and dictionaries, and a handle on each. */
import { type Box, extentOf } from "../../geometry/points.ts";
import type { Unit } from "./units.ts";

type Tag = readonly [code: number, value: string | number];

export interface Entity {
  readonly type: string;
  /** From its own subclass on. */
  readonly tags: Iterable<string>;
}

const INSUNITS: Record<Unit, number> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6 };

export function tags(...list: Tag[]): string {
  return list.map(([code, value]) => `${String(code).padStart(3)}\n${value}`).join("\n");
}

/** y and z have codes 10 and 20 above that of x. */
export function pointTags(code: number, point: readonly number[]): string {
  return tags(...point.map((x, c): Tag => [code + 10 * c, x]));
}

class Handles {
  private count = 0x20;

  /** Takes so many, and gives the first. */
  take(count = 1): number {
    this.count += count;
    return this.count - count;
  }

  next(): string {
    return hex(this.take());
  }
}

function hex(handle: number): string {
  return handle.toString(16).toUpperCase();
}

function section(name: string, ...contents: string[]): string {
  return [tags([0, "SECTION"], [2, name]), ...contents, tags([0, "ENDSEC"])].join("\n");
}

function entityHead(type: string, handle: string, owner: string): string {
  return tags([0, type], [5, handle], [330, owner], [100, "AcDbEntity"], [8, "0"]);
}

interface TableRecord {
  readonly name: string;
  readonly handle?: string;
  readonly tags?: string;
}

function table(handles: Handles, type: string, subclass: string, records: readonly TableRecord[]): string {
  const owner = handles.next();
  const isDimensionStyle = type === "DIMSTYLE";
  return [
    tags([0, "TABLE"], [2, type], [5, owner], [330, 0], [100, "AcDbSymbolTable"], [70, records.length]),
    isDimensionStyle && tags([100, "AcDbDimStyleTable"]),
    ...records.flatMap(({ name, handle = handles.next(), tags: own }) => [
      tags([0, type], [isDimensionStyle ? 105 : 5, handle], [330, owner], [100, "AcDbSymbolTableRecord"]),
      tags([100, `AcDb${subclass}TableRecord`], [2, name]),
      type !== "BLOCK_RECORD" && tags([70, 0]),
      own,
    ]),
    tags([0, "ENDTAB"]),
  ]
    .filter(Boolean)
    .join("\n");
}

/** The view that the drawing opens with: all of it, from above. */
function viewTags(box: Box): string {
  return [
    pointTags(10, [0, 0]),
    pointTags(11, [1, 1]),
    pointTags(12, [(box.min[0] + box.max[0]) / 2, (box.min[1] + box.max[1]) / 2]),
    pointTags(16, [0, 0, 1]),
    pointTags(17, [0, 0, 0]),
    tags([40, 1.1 * (extentOf(box) || 1)], [41, 1], [42, 50], [72, 1000]),
  ].join("\n");
}

export function* drawingLines(entities: readonly Entity[], box: Box, unit: Unit): Iterable<string> {
  const handles = new Handles();
  const spaces = ["*Model_Space", "*Paper_Space"].map((name) => ({ name, handle: handles.next() }));
  const [root, groups, plotStyles, normal] = Array.from({ length: 4 }, () => handles.next());
  const solid = (name: string): TableRecord => ({ name, tags: tags([3, ""], [72, 65], [73, 0], [40, 0]) });
  const font = tags([40, 0], [41, 1], [50, 0], [71, 0], [42, 2.5], [3, "txt"], [4, ""]);
  const tables = [
    table(handles, "VPORT", "Viewport", [{ name: "*Active", tags: viewTags(box) }]),
    table(handles, "LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"].map(solid)),
    table(handles, "LAYER", "Layer", [{ name: "0", tags: tags([62, 7], [6, "Continuous"], [370, -3], [390, normal]) }]),
    table(handles, "STYLE", "TextStyle", [{ name: "Standard", tags: font }]),
    table(handles, "VIEW", "View", []),
    table(handles, "UCS", "UCS", []),
    table(handles, "APPID", "RegApp", [{ name: "ACAD" }]),
    table(handles, "DIMSTYLE", "DimStyle", [{ name: "Standard" }]),
    table(handles, "BLOCK_RECORD", "Block", spaces),
  ];
  const blocks = spaces.flatMap(({ name, handle }) => [
    entityHead("BLOCK", handles.next(), handle),
    tags([100, "AcDbBlockBegin"], [2, name], [70, 0], [10, 0], [20, 0], [30, 0], [3, name], [1, ""]),
    entityHead("ENDBLK", handles.next(), handle),
    tags([100, "AcDbBlockEnd"]),
  ]);
  const firstEntity = handles.take(entities.length);

  yield section(
    "HEADER",
    tags([9, "$ACADVER"], [1, "AC1015"], [9, "$DWGCODEPAGE"], [3, "ANSI_1252"], [9, "$HANDSEED"], [5, handles.next()]),
    tags([9, "$INSUNITS"], [70, INSUNITS[unit]], [9, "$MEASUREMENT"], [70, unit === "in" || unit === "ft" ? 0 : 1]),
    tags([9, "$EXTMIN"]),
    pointTags(10, box.min),
    tags([9, "$EXTMAX"]),
    pointTags(10, box.max),
  );
  yield section("CLASSES");
  yield section("TABLES", ...tables);
  yield section("BLOCKS", ...blocks);
  yield tags([0, "SECTION"], [2, "ENTITIES"]);
  for (const [i, entity] of entities.entries()) {
    yield entityHead(entity.type, hex(firstEntity + i), spaces[0].handle);
    yield* entity.tags;
  }
  yield tags([0, "ENDSEC"]);
  const dictionary = (type: string, handle: string, owner: string, entries: Record<string, string>): string =>
    [
      tags([0, type], [5, handle], [330, owner], [100, "AcDbDictionary"], [281, 1]),
      ...Object.entries(entries).map(([name, entry]) => tags([3, name], [350, entry])),
    ].join("\n");
  yield section(
    "OBJECTS",
    dictionary("DICTIONARY", root, "0", { ACAD_GROUP: groups, ACAD_PLOTSTYLENAME: plotStyles }),
    dictionary("DICTIONARY", groups, root, {}),
    dictionary("ACDBDICTIONARYWDFLT", plotStyles, root, { Normal: normal }),
    tags([100, "AcDbDictionaryWithDefault"], [340, normal]),
    tags([0, "ACDBPLACEHOLDER"], [5, normal], [330, plotStyles]),
  );
  yield tags([0, "EOF"]);
}
