/**
 * Writes the k live B-splines of order k on one span, side by side in Bernstein form, from `out[at]` on.
 * `around` holds the 2k knots about the span, measured from any origin: the span is [around[k − 1], around[k]].
 *
 * The recurrence Nⱼ,ᵣ₊₁ = ω·Nⱼ,ᵣ + (1 − ω′)·Nⱼ₊₁,ᵣ is run on whole polynomials. Each function of order r is shared
 * out between two of order r + 1, by the line ω that rises from 0 to 1 across its support. Every term is positive, and
 * every support holds the span, so repeated knots never divide by zero.
 */
export function bsplinesOnSpan(around: Float64Array, out: Float64Array, at: number): void {
  const k = around.length / 2;
  out.fill(0, at, at + k * k);
  out[at] = 1;
  for (let r = 1; r < k; r++) {
    // Backwards in both indices, so that what is still to be read has not been overwritten.
    for (let live = r - 1; live >= 0; live--) {
      const low = around[k - r + live];
      const length = around[k + live] - low;
      const start = (around[k - 1] - low) / length;
      const end = (around[k] - low) / length;
      for (let j = r; j >= 0; j--) {
        const here = at + j * k + live;
        const same = j < r ? (out[here] * (r - j)) / r : 0;
        const previous = j > 0 ? (out[here - k] * j) / r : 0;
        out[here + 1] += start * same + end * previous;
        out[here] = (1 - start) * same + (1 - end) * previous;
      }
    }
  }
}
