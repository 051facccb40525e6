/** Typed formulas as syntax trees. jsep reads JavaScript's expressions, and this turns it to those of mathematics. */
import jsep from "jsep";

declare module "jsep" {
  /** The parser behind `jsep()`. Extending it changes nothing for others who use the package in the same program. */
  class Jsep {
    constructor(text: string);
    index: number;
    readonly expr: string;
    readonly char: string;
    gobbleSpaces(): void;
    gobbleExpression(): Syntax | false;
    gobbleExpressions(until?: number): Syntax[];
    gobbleToken(): Syntax | false;
    throwError(message: string): never;
  }
}

/** `start` counts characters from 0. */
export type Syntax = { start?: number } & (
  | { type: "Literal"; value: unknown }
  | { type: "Identifier"; name: string }
  | { type: "UnaryExpression"; operator: string; argument: Syntax }
  | { type: "BinaryExpression"; operator: string; left: Syntax; right: Syntax }
  | { type: "ConditionalExpression"; test: Syntax; consequent: Syntax; alternate: Syntax }
  | { type: "CallExpression"; callee: Syntax; arguments: Syntax[] }
  | { type: "MemberExpression" | "ThisExpression" }
);

/** A mistake in a formula, at a character counted from 0. */
export class Mistake extends Error {
  readonly index: number;

  constructor(message: string, index = 0) {
    super(message);
    this.index = index;
  }
}

const NO_OPERATOR = "An operator is missing. Write a product with `*`";

/** jsep's messages, in the terms of formulas. */
const REWORDED: readonly (readonly [RegExp, string])[] = [
  [/^Variable names cannot start with a number.*/, NO_OPERATOR],
  [/^(Unclosed \(|Expected \))$/, "A `)` is missing"],
  [/^(Expected expression|missing unaryOp|Expected comma|Unexpected token).*/, "A value is missing"],
];

class Parser extends jsep.Jsep {
  override throwError(message: string): never {
    const [, reworded = message] = REWORDED.find(([pattern]) => pattern.test(message)) ?? [];
    throw new Mistake(reworded, this.index);
  }

  /** Exactly one, in the whole text or between brackets. */
  override gobbleExpressions(until?: number): Syntax[] {
    const expression = this.gobbleExpression() || this.throwError("A value is missing");
    if (this.char === "" || this.char.charCodeAt(0) === until) return [expression];
    return this.throwError(this.char === "," ? "Write decimals with a point" : `\`${this.char}\` is out of place`);
  }

  /** A power is read as one token, so that it binds more tightly than a sign: −t² is not (−t)². */
  override gobbleToken(): Syntax | false {
    this.gobbleSpaces();
    const start = this.index;
    const left = super.gobbleToken();
    if (!left) return left;
    left.start ??= start;
    if (left.type === "CallExpression") left.callee.start = start;
    this.gobbleSpaces();
    if (/[\w(.π]/.test(this.char)) this.throwError(NO_OPERATOR);
    const power = ["^", "**"].find((sign) => this.expr.startsWith(sign, this.index));
    if (!power) return left;
    this.index += power.length;
    const right = this.gobbleToken() || this.throwError("A value is missing");
    return { type: "BinaryExpression", operator: "^", left, right, start };
  }
}

/** Throws a `Mistake`. */
export function parseFormula(text: string): Syntax {
  const foreign = /[^\w\s.,()+\-*/^<>=?:π]|(?<![<>])=|<<|>>/u.exec(text);
  if (foreign) throw new Mistake(`\`${foreign[0]}\` has no meaning in a formula`, foreign.index);
  return new Parser(text).gobbleExpressions()[0];
}
