/** The syntax of a STEP file (ISO 10303-21), and the product and units that AP214 wants around a shape. */
import { plainText } from "./text.ts";
import { UNITS, type Unit } from "./units.ts";

/** Yields the lines of some entities, and returns the name of the last, such as "#12". */
export type Entities = Generator<string, string>;

/** A real has a point, even without a fraction: 1. and 1.E-7. */
export function real(x: number): string {
  const [digits, exponent] = String(x).split("e");
  return `${digits}${digits.includes(".") ? "" : "."}${exponent ? `E${exponent}` : ""}`;
}

/** Broken into lines, which some readers limit in length. */
export function list(items: readonly (string | number)[]): string {
  return `(${items.map((each, i) => (i > 0 && i % 8 === 0 ? `\n  ${each}` : each)).join()})`;
}

function quoted(text: string): string {
  const escaped = Array.from(plainText(text), (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code < 127) return "'\\".includes(character) ? character + character : character;
    const bytes = code > 0xffff ? 4 : 2;
    const digits = code.toString(16).toUpperCase();
    return `\\X${bytes}\\${digits.padStart(2 * bytes, "0")}\\X0\\`;
  });
  return `'${escaped.slice(0, 200).join("")}'`;
}

export class StepFile {
  private count = 0;

  *add(entity: string): Entities {
    const name = `#${++this.count}`;
    yield `${name}=${entity};`;
    return name;
  }

  /**
   * The whole file. `shape` writes the geometry and returns its item for a representation of the given type.
   * `uncertainty` is the distance within which two points are one.
   */
  *lines(type: string, shape: Entities, title: string, unit: Unit, uncertainty: number): Iterable<string> {
    const name = quoted(title);
    yield "ISO-10303-21;\nHEADER;";
    yield `FILE_DESCRIPTION((${name}),'2;1');`;
    // With no date of its own, the same shape gives the same bytes.
    yield `FILE_NAME(${name},'1970-01-01T00:00:00',(''),(''),'Knotwork','Knotwork','');`;
    yield "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;";
    const product = yield* this.product(name);
    const context = yield* this.context(unit, uncertainty);
    const representation = yield* this.add(`${type}(${name},(${yield* shape}),${context})`);
    yield* this.add(`SHAPE_DEFINITION_REPRESENTATION(${product},${representation})`);
    yield "ENDSEC;\nEND-ISO-10303-21;";
  }

  private *product(name: string): Entities {
    const application = yield* this.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    yield* this.add(
      `APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`,
    );
    const discipline = yield* this.add(`PRODUCT_CONTEXT('',${application},'mechanical')`);
    const product = yield* this.add(`PRODUCT(${name},${name},'',(${discipline}))`);
    yield* this.add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
    const formation = yield* this.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
    const stage = yield* this.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    const definition = yield* this.add(`PRODUCT_DEFINITION('design','',${formation},${stage})`);
    return yield* this.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`);
  }

  private *context(unit: Unit, uncertainty: number): Entities {
    const length = yield* this.lengthUnit(unit);
    const angle = yield* this.add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
    const solidAngle = yield* this.add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
    const accuracy = yield* this.add(
      `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(uncertainty)}),${length},'distance_accuracy_value','')`,
    );
    return yield* this.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy})) ` +
        `GLOBAL_UNIT_ASSIGNED_CONTEXT((${length},${angle},${solidAngle})) REPRESENTATION_CONTEXT('',''))`,
    );
  }

  private *lengthUnit(unit: Unit): Entities {
    const prefix = unit === "m" ? "$" : unit === "cm" ? ".CENTI." : ".MILLI.";
    const metric = yield* this.add(`(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${prefix},.METRE.))`);
    if (unit !== "in" && unit !== "ft") return metric;
    const size = yield* this.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(UNITS[unit])}),${metric})`);
    const exponents = yield* this.add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
    return yield* this.add(
      `(CONVERSION_BASED_UNIT('${unit === "in" ? "INCH" : "FOOT"}',${size}) LENGTH_UNIT() NAMED_UNIT(${exponents}))`,
    );
  }
}
