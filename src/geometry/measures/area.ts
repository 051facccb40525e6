import { type Patches, patchOf, widthOf } from "../patches.ts";
import { panelsOf, sumOf } from "./quadrature.ts";
import { differentiate, scalarAt } from "./roots.ts";

const RELATIVE = 1e-6;

/** ∬ |Sᵤ × Sᵥ| du dv, to 1e-6 of itself. What a surface covers twice counts twice. */
export function areaOf(surface: Patches): number {
  const { u, v, dimension, rational } = surface;
  const width = widthOf(surface);
  const table = (rows: number, length: number): Float64Array[] =>
    Array.from({ length: rows }, () => new Float64Array(Math.max(length, 1)));
  // For each coordinate and each coefficient along u, a polynomial in v and its derivative.
  const [columns, slopes] = [table(width * (u.degree + 1), v.degree + 1), table(width * (u.degree + 1), v.degree)];
  // At one v, for each coordinate, polynomials in u.
  const [P, Pu, Pv] = [table(width, u.degree + 1), table(width, u.degree), table(width, u.degree + 1)];
  const [Su, Sv] = table(2, dimension);

  /** Measures the patch from its first corner, so that a large offset costs no digits. Returns its size. */
  const load = (patch: Float64Array): number => {
    let size = 0;
    columns.forEach((column, k) => {
      const c = k % width;
      for (let j = 0, at = k; j < column.length; j++, at += columns.length) {
        const share = rational ? patch[at - c + dimension] / patch[dimension] : 1;
        column[j] = c < dimension ? patch[at] - patch[c] * share : patch[at];
        if (c < dimension) size = Math.max(size, Math.abs(column[j]) / (rational ? patch[dimension] : 1));
      }
      differentiate(column, slopes[k]);
    });
    return size;
  };

  const density = (s: number): number => {
    const w = rational ? scalarAt(P[dimension], s) : 1;
    let squared = 0;
    for (let c = 0; c < dimension; c++) {
      const p = rational ? scalarAt(P[c], s) / w : 0;
      Su[c] = (scalarAt(Pu[c], s) - (rational ? p * scalarAt(Pu[dimension], s) : 0)) / w;
      Sv[c] = (scalarAt(Pv[c], s) - (rational ? p * scalarAt(Pv[dimension], s) : 0)) / w;
      for (let other = 0; other < c; other++) squared += (Su[c] * Sv[other] - Su[other] * Sv[c]) ** 2;
    }
    return Math.sqrt(squared);
  };

  let area = 0;
  for (let spanV = 0; spanV < v.breaks.length - 1; spanV++) {
    for (let spanU = 0; spanU < u.breaks.length - 1; spanU++) {
      const accuracy = { relative: RELATIVE, absolute: 1e-12 * load(patchOf(surface, spanU, spanV)) ** 2 };
      const strip = (s: number): number => {
        for (let k = 0; k < columns.length; k++) {
          P[k % width][Math.floor(k / width)] = scalarAt(columns[k], s);
          Pv[k % width][Math.floor(k / width)] = scalarAt(slopes[k], s);
        }
        for (let c = 0; c < width; c++) differentiate(P[c], Pu[c]);
        return sumOf(panelsOf(density, [0, 1], accuracy)).value;
      };
      area += sumOf(panelsOf(strip, [0, 1], accuracy)).value;
    }
  }
  return area;
}
