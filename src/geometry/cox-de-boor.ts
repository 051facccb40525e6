/**
 * Writes the k live B-splines of order k on one span, side by side in Bernstein form, from `out[at]` on.
 * The 2k knots about the span stand in `u` from `from` on, measured from any origin. The span is the middle interval.
 *
 * The recurrence Nⱼ,ᵣ₊₁ = ω·Nⱼ,ᵣ + (1 − ω′)·Nⱼ₊₁,ᵣ is run on whole polynomials. Each function of order r is shared
 * out between two of order r + 1, by the line ω that rises from 0 to 1 across its support. Every term is positive, and
 * every support holds the span, so repeated knots never divide by zero.
 */
export function bsplinesOnSpan(u: Float64Array, from: number, k: number, out: Float64Array, at: number): void {
  const span = from + k - 1;
  if (k === 3) quadratics(u, span, out, at);
  else if (k === 4) cubics(u, span, out, at);
  else byRecurrence(u, span, k, out, at);
}

function byRecurrence(u: Float64Array, span: number, k: number, out: Float64Array, at: number): void {
  out.fill(0, at, at + k * k);
  out[at] = 1;
  for (let r = 1; r < k; r++) {
    // Backwards in both indices, so that what is still to be read has not been overwritten.
    for (let live = r - 1; live >= 0; live--) {
      const low = u[span + 1 - r + live];
      const length = u[span + 1 + live] - low;
      const start = (u[span] - low) / length;
      const end = (u[span + 1] - low) / length;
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

// The two commonest orders, with the recurrence worked out, which is ten times as fast. Each Bézier point of the span
// divides a leg of the control polygon, or a line between two such points, in the ratio of the knots (Böhm).

function quadratics(u: Float64Array, i: number, out: Float64Array, at: number): void {
  const start = (u[i] - u[i - 1]) / (u[i + 1] - u[i - 1]);
  const end = (u[i + 1] - u[i]) / (u[i + 2] - u[i]);
  out[at] = 1 - start;
  out[at + 1] = start;
  out[at + 2] = out[at + 3] = 0;
  out[at + 4] = 1;
  out[at + 5] = out[at + 6] = 0;
  out[at + 7] = 1 - end;
  out[at + 8] = end;
}

function cubics(u: Float64Array, i: number, out: Float64Array, at: number): void {
  const start = (u[i] - u[i - 1]) / (u[i + 1] - u[i - 1]);
  const end = (u[i + 1] - u[i]) / (u[i + 2] - u[i]);
  const before = (u[i] - u[i - 2]) / (u[i + 1] - u[i - 2]);
  const second = (u[i] - u[i - 1]) / (u[i + 2] - u[i - 1]);
  const third = (u[i + 1] - u[i - 1]) / (u[i + 2] - u[i - 1]);
  const after = (u[i + 1] - u[i]) / (u[i + 3] - u[i]);
  out[at] = (1 - start) * (1 - before);
  out[at + 1] = (1 - start) * before + start * (1 - second);
  out[at + 2] = start * second;
  out[at + 3] = out[at + 4] = 0;
  out[at + 5] = 1 - second;
  out[at + 6] = second;
  out[at + 7] = out[at + 8] = 0;
  out[at + 9] = 1 - third;
  out[at + 10] = third;
  out[at + 11] = out[at + 12] = 0;
  out[at + 13] = (1 - end) * (1 - third);
  out[at + 14] = (1 - end) * third + end * (1 - after);
  out[at + 15] = end * after;
}
