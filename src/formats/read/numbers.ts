/** Numbers as people and programs write them. */

export type DecimalMark = "." | ",";

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const PLAIN_WITH_COMMA = /^-?\d+(?:,\d+)?$/;
const THOUSANDS = {
  ".": /^[-+]?[1-9]\d{0,2}([,'’ ])\d{3}(?:\1\d{3})*(?=\.\d*$|$)/,
  ",": /^[-+]?[1-9]\d{0,2}([.'’ ])\d{3}(?:\1\d{3})*(?=,\d*$|$)/,
};

/** The number that a text spells with the given decimal mark, or NaN. */
export function parseNumber(text: string, decimal: DecimalMark): number {
  if (decimal === "." && PLAIN.test(text)) return Number(text);
  if (decimal === "," && PLAIN_WITH_COMMA.test(text)) return Number(text.replace(",", "."));
  // In "1, 2" the comma is a delimiter.
  if (text.length > 400 || text.endsWith(",")) return NaN;
  const typed = text.replace(/[−–‒]/g, "-").replace(/[\u00a0\u2009\u202f]/g, " ");
  const ungrouped = typed.replace(THOUSANDS[decimal], (whole, separator) => whole.replaceAll(separator, ""));
  if (decimal === "," && ungrouped.includes(".")) return NaN;
  // Fortran writes 1.5D+03, and leaves the letter out of 1.5-103 to make room for a third digit.
  const plain = ungrouped.replace(decimal, ".").replace(/d(?=[-+]?\d+$)|(?<=\.\d+)(?=[-+]\d{3}$)/i, "e");
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

export function isNumeral(text: string): boolean {
  return !Number.isNaN(parseNumber(text, ".")) || !Number.isNaN(parseNumber(text, ","));
}

/** The decimal mark that a text proves: 1,5 and 1.234.567 prove a comma. 1,234 is a number with either. */
export function markShownBy(text: string): DecimalMark | "either" | undefined {
  if (!text.includes(".") && !text.includes(",")) return undefined;
  const [withPoint, withComma] = [!Number.isNaN(parseNumber(text, ".")), !Number.isNaN(parseNumber(text, ","))];
  if (withPoint) return withComma ? "either" : ".";
  return withComma ? "," : undefined;
}
