/** Where the arrays of values come from. */

/** Gives an array of zeros that nobody else uses. */
export type Supplier = (length: number) => Float64Array;

let supplier: Supplier = (length) => new Float64Array(length);

export function zeros(length: number): Float64Array {
  return supplier(length);
}

/** Runs some synchronous work, whose arrays then come from another supplier. */
export function suppliedBy<T>(other: Supplier, work: () => T): T {
  const usual = supplier;
  supplier = other;
  try {
    return work();
  } finally {
    supplier = usual;
  }
}
