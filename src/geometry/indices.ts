/** The index modulo the count, never negative. */
export function wrap(index: number, count: number): number {
  return index >= 0 && index < count ? index : ((index % count) + count) % count;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** At most `most` of `count` indices, at even steps and with both ends. */
export function evenIndices(count: number, most: number): Uint32Array {
  const kept = Math.min(count, most);
  return new Uint32Array(kept).map((_, i) => Math.round((i * (count - 1)) / (kept - 1)));
}

/** Past its ends, a closed list starts again and an open one repeats its end. */
export function continued(index: number, count: number, closed: boolean): number {
  if (index >= 0 && index < count) return index;
  return closed ? wrap(index, count) : clamp(index, 0, count - 1);
}
