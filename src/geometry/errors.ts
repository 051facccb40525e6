/** Something that the user can mend. Its message says what is wrong, where, and what to do, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** Takes a remark for the user about a result that is valid, but may not be what they expect. */
export type Note = (message: string) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** With commas between the thousands. `toLocaleString` would load the locale data on first use, and is slow after. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 point", "5,000 points". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A number as a message shows it: without the noise of rounding, but with the digits of a timestamp. */
export function shown(value: number): string {
  return String(Number(value.toPrecision(Math.abs(value) < 1e5 ? 6 : 14)));
}

/** "`a`, `b` and `c`", cut short if there are many. */
export function listed(names: Iterable<string>, conjunction = "and"): string {
  const all = [...names].map((name) => `\`${name}\``);
  if (all.length > 12) return `${all.slice(0, 10).join(", ")} ${conjunction} ${all.length - 10} more`;
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} ${conjunction} ${all.at(-1)}` : (all[0] ?? "none");
}

/** Why `JSON.parse` refused a text, with the line and column where the engine gives a position. */
export function jsonFault(json: string, error: unknown): string {
  const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(messageOf(error)) ?? [];
  // With no position, V8 quotes a scrap of the text and says again that it is not valid.
  if (!reason) return messageOf(error).replace(/, (?:\.\.\.)?".* is not valid JSON$/s, "");
  const lines = json.slice(0, Number(position)).split("\n");
  return `${reason} at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}
