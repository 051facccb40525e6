import { counted, InputError } from "./errors.ts";

/** Checks of what a program passes to a curve or a surface, so that a slip gives a message and never a NaN. */

export function checkParameter(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new InputError(`${name} must be a finite number, not ${String(value)}.`);
}

export function checkWhole(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number ${range}, not ${String(value)}.`);
}

export function checkPoint(point: ArrayLike<number>, dimension: number): void {
  if (point?.length !== dimension) {
    throw new InputError(`The point must be a list of ${counted(dimension, "number")}, as the curve's points are.`);
  }
  for (let c = 0; c < dimension; c++) checkParameter("A coordinate of the point", point[c]);
}

export function checkTolerance(tolerance: number): void {
  if (!(tolerance > 0)) throw new InputError(`The tolerance must be a positive distance, not ${String(tolerance)}.`);
}
