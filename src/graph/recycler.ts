import { suppliedBy } from "../geometry/memory.ts";
import type { GraphDocument } from "./document.ts";
import { type Evaluation, reevaluate } from "./evaluator.ts";
import { flatOf } from "./groups/flat.ts";

/** Shorter arrays come from memory that the engine reuses by itself. */
const LONG = 2 ** 15;

/**
 * Evaluates the steps of one drag, each in the memory of the step before the last. On a long list, getting fresh pages
 * from the system takes twice as long as the mathematics.
 *
 * This is the one exception to values being immutable, so it serves only a caller whose views all follow the latest
 * evaluation. What was there before the drag, and what is there at its end, is never written to.
 */
export class Recycler {
  private readonly made = new WeakSet<ArrayBufferLike>();
  /** Held weakly, so that they cost nothing once the drag is over. */
  private spares: WeakRef<ArrayBufferLike>[] = [];

  reevaluate(before: Evaluation, document: GraphDocument): Evaluation {
    let hasLong = false;
    const supply = (length: number): Float64Array => {
      hasLong ||= length >= LONG;
      return length >= LONG ? this.longArray(length) : new Float64Array(length);
    };
    const after = suppliedBy(supply, () => reevaluate(before, document));
    if (hasLong) {
      const kept = buffersOf(after);
      const retired = [...buffersOf(before)].filter((buffer) => this.made.has(buffer) && !kept.has(buffer));
      this.spares = retired.map((buffer) => new WeakRef(buffer));
    }
    return after;
  }

  private longArray(length: number): Float64Array {
    const at = this.spares.findIndex((spare) => spare.deref()?.byteLength === length * Float64Array.BYTES_PER_ELEMENT);
    const spare = at < 0 ? undefined : this.spares.splice(at, 1)[0].deref();
    const array = spare ? new Float64Array(spare).fill(0) : new Float64Array(length);
    this.made.add(array.buffer);
    return array;
  }
}

/** The memory of all that the nodes have taken in and given out. */
function buffersOf(evaluation: Evaluation): Set<ArrayBufferLike> {
  const buffers = new Set<ArrayBufferLike>();
  const visit = (data: unknown): void => {
    if (ArrayBuffer.isView(data)) buffers.add(data.buffer);
    else if (typeof data === "object" && data !== null) Object.values(data).forEach(visit);
  };
  flatOf(evaluation).states.forEach(visit);
  return buffers;
}
