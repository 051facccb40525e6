/** What 1 can stand for in a file, each with its length in millimetres. */
export const UNITS = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;

export type Unit = keyof typeof UNITS;

export function isUnit(name: string): name is Unit {
  return Object.hasOwn(UNITS, name);
}
