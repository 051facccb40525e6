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

/** A document in pieces, which can be gone through any number of times. A large one is then never whole in memory. */
export type Xml = Iterable<string>;

/** Whether over `most` elements have one of these names. It is many times quicker than a walk. */
export function holdsOver(xml: Xml, names: Iterable<string>, most: number): boolean {
  const tag = new RegExp(`<(?:\\w+:)?(?:${[...names].join("|")})[\\s/>]`, "g");
  let [count, cutTag] = [0, ""];
  for (const piece of xml) {
    const text = cutTag + piece;
    while (tag.test(text)) if (++count > most) return true;
    cutTag = /<[\w:]*$/.exec(text.slice(-64))?.[0] ?? "";
  }
  return false;
}

/** Visits the elements in order, and builds no tree. A document's own entities are never expanded. */
export function walkXml(xml: Xml, visitor: XmlVisitor): void {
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
  for (const piece of xml) parser.write(piece);
  if (path.length > 0)
    throw new ReadError(`The file ends inside <${path.at(-1)}>, so it was cut short. Get a whole copy.`);
}
