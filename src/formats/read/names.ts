/** What a column holds, as far as its name tells. */

const WORDS = {
  x: "x easting east rechtswert",
  y: "y northing north hochwert",
  // A surveyor's E and N. Either alone is more often an energy or a count.
  east: "e",
  north: "n",
  z: "z elevation elev ele altitude alt height h höhe",
  longitude: "longitude lon long lng",
  latitude: "latitude lat",
  time: "time times t timestamp datetime date stamp seconds secs zeit datum",
  weight: "weight weights w",
  index: "index idx id i no nr num number row rownames unnamed point pt name label",
};

export type Role = keyof typeof WORDS;

export interface Meaning {
  readonly role: Role;
  /** The rest of the name, which the coordinates of one vector share: "gyro" in `gyro_x`. Empty in `X (mm)`. */
  readonly stem: string;
}

const ROLES: readonly Role[] = ["x", "y", "east", "north", "z", "longitude", "latitude", "time", "weight", "index"];
const UNITS = new Set("m mm cm km um µm nm ft feet in inch px deg degrees rad s sec ms us ns min kg".split(" "));
const FILLERS = new Set("pos position coord coords coordinate coordinates p point utm gps utc c axis".split(" "));

function wordsOf(name: string): string[] {
  return name
    .slice(0, 200)
    .replace(/\([^)]*\)|\[[^\]]*\]/g, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/^(?:pos|[pt])([xyz])\b|^([xyz])(?:pos|coord)\b/, "$1$2")
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word !== "");
}

export function meaningOf(name: string): Meaning | undefined {
  if (name === "") return undefined;
  if (/^(?:#|unnamed: \d+)$/i.test(name)) return { role: "index", stem: "" };
  const words = wordsOf(name);
  for (const role of ROLES) {
    const synonyms = WORDS[role].split(" ");
    const at = words.findIndex((word) => synonyms.includes(word));
    if (at < 0) continue;
    const rest = words.filter((word) => !synonyms.includes(word) && !UNITS.has(word) && !FILLERS.has(word));
    // A letter such as `t` or `h` is too common to mean anything inside a longer name.
    if (rest.length === 0 || /^[xyz]$|.../.test(words[at])) return { role, stem: rest.join(" ") };
  }
  return undefined;
}

/** Whether a cell below a name gives its unit: `mm`, `[m/s]`. */
export function isUnit(cell: string): boolean {
  return UNITS.has(cell.toLowerCase()) || /^[[(].*[\])]$|^[-°]$/.test(cell);
}

/** `w` may be a weight, but `w (mm)` is a width and `weight_kg` a mass. */
export function hasUnit(name: string): boolean {
  return /[[(]/.test(name) || wordsOf(name).some((word) => UNITS.has(word));
}

export function isInFeet(name: string): boolean {
  return /(?:^|[^a-z])(?:ft|feet)(?:[^a-z]|$)/i.test(name);
}
