/** Something that the user can mend. Its message says what is wrong, where, and what to do, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** Takes a remark for the user about a result that is valid, but may not be what they expect. */
export type Note = (message: string) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "1 point", "5,000 points". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

/** A number as a message shows it: without the noise of rounding, but with the digits of a timestamp. */
export function shown(value: number): string {
  return String(Number(value.toPrecision(Math.abs(value) < 1e5 ? 6 : 14)));
}
