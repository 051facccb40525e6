import { Parser } from "htmlparser2";
import { LIMITS } from "../../geometry/limits.ts";
import { ReadError } from "./options.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is that of an element with no children. */
  close?(name: string, text: string, parent: string | undefined): void;
}

/** Whether over `most` elements have one of these names. It is many times quicker than a walk. */
export function holdsOver(xml: string, names: Iterable<string>, most: number): boolean {
  const tag = new RegExp(`<(?:\\w+:)?(?:${[...names].join("|")})\\b`, "g");
  let count = 0;
  while (count <= most && tag.test(xml)) count++;
  return count > most;
}

/** Visits the elements in order, and builds no tree. A document's own entities are never expanded. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const path: string[] = [];
  let text = "";
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(":") + 1);
        visitor.open?.(name, attributes, path.at(-1));
        if (path.push(name) > LIMITS.depth)
          throw new ReadError(
            `The XML is nested deeper than the limit of ${LIMITS.depth} levels. Look for tags that are not closed.`,
          );
        text = "";
      },
      ontext(piece) {
        text += piece;
      },
      onclosetag() {
        const name = path.pop() ?? "";
        visitor.close?.(name, text, path.at(-1));
        text = "";
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  if (path.length > 0)
    throw new ReadError(`The file ends inside <${path.at(-1)}>, so it was cut short. Get a whole copy.`);
}
