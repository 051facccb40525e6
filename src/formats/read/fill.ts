import { counted, grouped, type Note } from "../../geometry/errors.ts";
import { ReadError } from "./options.ts";

/** Enough to settle a hole a dozen cells wide. A larger one stays rougher, but always within the heights around it. */
const SWEEPS = 100;

/** What programs write for a missing height where they cannot leave a gap. */
function isSentinel(height: number): boolean {
  return [-9999, -99_999, -999_999, -32_767, -32_768].includes(height) || Math.abs(height) >= 1e30;
}

/** In place: makes NaN of the number that stands for no data. With none named, of a usual one far below all heights. */
export function markMissing(heights: Float64Array, nodata: number | undefined, note: Note): void {
  const lowest = heights.reduce((low, height) => (height < low && !isSentinel(height) ? height : low), Infinity);
  const isFarOff = (height: number): boolean => isSentinel(height) && (height < 2 * lowest || Math.abs(height) >= 1e30);
  const guessed = nodata === undefined ? heights.find(isFarOff) : undefined;
  if (guessed !== undefined) note(`Took ${guessed} to stand for a missing height.`);
  const marker = nodata ?? guessed;
  if (marker === undefined) return;
  // The lowest 32-bit float is a common marker, and a header and its cells may give it with different digits.
  const slack = Math.abs(marker) >= 1e30 ? 1e-5 * Math.abs(marker) : 0;
  heights.forEach((height, cell) => {
    if (Math.abs(height - marker) <= slack) heights[cell] = NaN;
  });
}

/** In place: gives each NaN the mean of its neighbours, from the rim of a hole inward, and then lets them settle. */
export function fillMissing(heights: Float64Array, width: number, note: Note): void {
  const neighboursOf = (cell: number): number[] =>
    [cell % width > 0 ? cell - 1 : -1, (cell + 1) % width > 0 ? cell + 1 : -1, cell - width, cell + width].filter(
      (other) => other >= 0 && other < heights.length,
    );
  const isKnown = (cell: number): boolean => !Number.isNaN(heights[cell]);
  const missing = Array.from(heights.keys()).filter((cell) => !isKnown(cell));
  if (missing.length === 0) return;
  if (missing.length === heights.length)
    throw new ReadError("No cell of the grid has a height: all are NODATA.", "nodata");

  const queue = new Set(missing.filter((cell) => neighboursOf(cell).some(isKnown)));
  for (const cell of queue) {
    const neighbours = neighboursOf(cell);
    const known = neighbours.filter(isKnown);
    heights[cell] = known.reduce((sum, other) => sum + heights[other], 0) / known.length;
    for (const other of neighbours) if (!isKnown(other)) queue.add(other);
  }

  // Gauss–Seidel on Laplace's equation. Past an edge, a cell is its own neighbour.
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const cell of missing) {
      const left = cell % width > 0 ? cell - 1 : cell;
      const right = (cell + 1) % width > 0 ? cell + 1 : cell;
      const below = cell >= width ? cell - width : cell;
      const above = cell + width < heights.length ? cell + width : cell;
      heights[cell] = (heights[left] + heights[right] + heights[below] + heights[above]) / 4;
    }
  }
  note(`Filled ${counted(missing.length, "cell")} with no data, of ${grouped(heights.length)}, from the neighbours.`);
}
