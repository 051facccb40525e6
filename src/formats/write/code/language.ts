import type { Note } from "../../../geometry/errors.ts";
import type { SpanMatrices } from "../../../geometry/span-matrices.ts";
import { chunked, type Writer } from "../writer.ts";
import { overDivisor } from "./fractions.ts";
import { aboutScheme, aboutShape, checkShape, heading, type Shape } from "./outline.ts";

/** The lines that follow the opening comment, for one shape or for a scheme. */
interface Language<T extends Shape> {
  /** What starts a comment. */
  readonly comment: string;
  shape(value: T, note: Note): Iterable<string>;
  scheme(matrices: SpanMatrices, dimension: number): Iterable<string>;
}

export function writerIn<T extends Shape>(language: Language<T>): Writer<T> {
  return (value, { title, scheme }, note) => {
    if (!scheme) checkShape(value);
    else if (!overDivisor(scheme.inner).isExact) note("The matrix holds no simple fractions, so it is in decimals.");
    const body = scheme ? language.scheme(scheme, value.dimension) : language.shape(value, note);
    function* lines(): Iterable<string> {
      yield* heading(language.comment, title, scheme ? aboutScheme(scheme) : aboutShape(value));
      yield "";
      yield* body;
    }
    return chunked(lines());
  };
}
