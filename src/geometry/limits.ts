import { InputError } from "./errors.ts";
import { zeros } from "./memory.ts";

/** Past one of these the answer is a refusal that names it, before the memory is taken. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  points: 5_000_000,
  gridPoints: 1_000_000,
  formulaPoints: 1_000_000,
  nodes: 20_000,
  nesting: 32,
  /** Of lists and objects in JSON, and of elements in XML. */
  depth: 64,
  degree: 64,
  valueBytes: 2 ** 30,
} as const;

/** Refuses what would pass the limit on one value. `what` starts the message: "The curve". */
export function checkBytes(bytes: number, what: string): void {
  if (!(bytes > LIMITS.valueBytes)) return;
  const gibibytes = bytes / 2 ** 30;
  const size = gibibytes < 1000 ? Number(gibibytes.toPrecision(3)) : "over 1,000";
  throw new InputError(`${what} would take ${size} GiB, and the limit for one value is 1 GiB. Ask for less.`);
}

/** An array of zeros, or a refusal if it would pass the limit on one value. */
export function allocate(length: number, what: string): Float64Array {
  checkBytes(length * Float64Array.BYTES_PER_ELEMENT, what);
  return zeros(length);
}

export function checkDegree(degree: number, remedy: string): void {
  if (degree > LIMITS.degree) {
    throw new InputError(`A span would have degree ${degree}, and the limit is ${LIMITS.degree}. ${remedy}`);
  }
}
