import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { ReadOptions } from "../../formats/read/index.ts";
import "../controls/number-field.ts";
import type { Reading } from "./reading.ts";

export type Choose = (change: ReadOptions) => void;
type Entry<T> = readonly [label: string, value: T];

function dropdown<T>(
  label: string,
  entries: readonly Entry<T>[],
  current: T,
  pick: (value: T) => void,
): TemplateResult {
  const change = ({ target }: Event): unknown =>
    target instanceof HTMLSelectElement && pick(entries[target.selectedIndex][1]);
  return html`<select aria-label=${label} @change=${change}>
    ${entries.map(([text, value]) => html`<option .selected=${live(value === current)}>${text}</option>`)}
  </select>`;
}

const ROLES = ["x", "y", "z", "time", "weight"] as const;
type Role = (typeof ROLES)[number];

/** Each role's column: as the user last chose, or else as the reader did. */
function rolesOf({ chosen }: Reading, options: ReadOptions): Map<Role, number> {
  const columns = options.columns ?? chosen?.columns ?? [];
  const all = [columns[0], columns[1], columns[2], options.time ?? chosen?.time, options.weight ?? chosen?.weight];
  return new Map(ROLES.flatMap((role, i) => (typeof all[i] === "number" ? [[role, all[i]] as const] : [])));
}

/** The first rows, under a choice of what each column is. */
export function rowsTable(reading: Reading, options: ReadOptions, choose: Choose): TemplateResult | typeof nothing {
  if (reading.rows.length === 0) return nothing;
  const roles = rolesOf(reading, options);
  const isMatrix = options.grid && (options.matrix ?? (!reading.chosen && reading.data !== undefined));
  const roleOf = (column: number): Role | undefined => ROLES.find((role) => roles.get(role) === column);
  const assign = (column: number, role: Role | undefined): void => {
    // The column that had this role takes the other's, so two are swapped in one step.
    const [old, displaced] = [roleOf(column), role && roles.get(role)];
    if (old) roles.delete(old);
    if (old && displaced) roles.set(old, displaced);
    if (role) roles.set(role, column);
    const columns = ROLES.slice(0, 3).flatMap((each) => roles.get(each) ?? []);
    const others = {
      time: roles.get("time") ?? false,
      weight: roles.get("weight") ?? false,
      asFunction: undefined,
    } as const;
    choose({ columns: columns.length > 0 ? columns : undefined, ...(!options.grid && others) });
  };
  const isValue = (role: Role): boolean => role === "x" && !roles.has("y");
  const entries: Entry<Role | undefined>[] = [
    ["not used", undefined],
    ...ROLES.slice(0, options.grid ? 3 : 5).map(
      (role) => [isValue(role) && roles.size > 0 ? "value" : role, role] as const,
    ),
  ];
  const look = (column: number): string => (isMatrix || roleOf(column + 1) ? "used" : "");
  return html`<div class="rows" tabindex="0" role="region" aria-label="The first rows of the file">
    <table>
      <thead>
        <tr>
          <th scope="col">line</th>
          ${reading.columns.map(
            ({ name, usable }, column) => html`<th scope="col" class=${look(column)}>
              <span>${name || `column ${column + 1}`}</span>
              ${isMatrix || !usable ? nothing : dropdown(`Use of ${name || `column ${column + 1}`}`, entries, roleOf(column + 1), (role) => assign(column + 1, role))}
            </th>`,
          )}
        </tr>
      </thead>
      <tbody>
        ${reading.rows.map(({ line, cells }) => html`<tr><th scope="row">${line}</th>${cells.map((cell, column) => html`<td class=${look(column)}>${cell}</td>`)}</tr>`)}
      </tbody>
    </table>
  </div>`;
}

/** The choices that bear on this file. A rarer one shows once it is set, once an error points to it, or on request. */
export function choices(reading: Reading, options: ReadOptions, choose: Choose, showAll: boolean): TemplateResult {
  const { parts, part, chosen, data, error, couldBeFunction, looksLikeLoop } = reading;
  const { grid = false } = options;
  const field = (
    option: keyof ReadOptions,
    label: string,
    isWanted: boolean,
    control: (label: string) => TemplateResult,
  ): TemplateResult | typeof nothing =>
    isWanted || error?.option === option || options[option] !== undefined
      ? html`<label class=${error?.option === option ? "field at-fault" : "field"}><span>${label}</span>${control(label)}</label>`
      : nothing;
  const among =
    <Option extends keyof ReadOptions>(
      option: Option,
      current: ReadOptions[Option],
      entries: readonly Entry<ReadOptions[Option]>[],
    ) =>
    (label: string): TemplateResult =>
      dropdown(label, entries, current, (value) => choose({ [option]: value }));
  const toggle = (option: keyof ReadOptions, isOn: boolean) => (): TemplateResult =>
    html`<input type="checkbox" role="switch" .checked=${live(isOn)} @change=${() => choose({ [option]: !isOn })} />`;
  const number =
    (value: number | undefined, range: object, change: (value?: number) => ReadOptions) =>
    (label: string): TemplateResult =>
      html`<kw-number label=${label} .value=${value} .range=${range} .change=${(typed?: number) => choose(change(typed))}></kw-number>`;
  const auto = ["as found", undefined] as const;
  const isText = showAll && reading.delimiter !== undefined;
  const isMatrix = grid && !chosen && reading.kind !== "esri";
  const [dx, dy = dx] = [options.spacing ?? 1].flat();
  const named = parts.map((name, i): Entry<number> => [name, i + 1]);
  const canJoin = reading.kind === "gpx" || reading.kind === "geojson";
  const isFunction = options.asFunction ?? data?.points.shape[1] === 1;
  const asGrid = (value: boolean): void =>
    choose({
      grid: value,
      columns: undefined,
      time: undefined,
      weight: undefined,
      closed: undefined,
      asFunction: undefined,
      matrix: undefined,
      axes: undefined,
      spacing: undefined,
      nodata: undefined,
    });
  const asFunction = (value: boolean): void => choose({ asFunction: value, columns: undefined, time: undefined });
  return html`
    ${field("grid", "Read as", true, (label) =>
      dropdown(
        label,
        [
          ["a list of points", false],
          ["a grid", true],
        ],
        grid,
        asGrid,
      ),
    )}
    ${field("part", canJoin ? "Track" : "Sheet", parts.length > 1, among("part", options.part ?? part, [...((options.part ?? part) ? [] : [["choose…", undefined] as const]), ...named, ...(canJoin ? [["all, joined", "all"] as const] : [])]))}
    ${field("asFunction", "Take as", couldBeFunction, (label) =>
      dropdown(
        label,
        [
          ["a curve in the plane", false],
          ["values at times", true],
        ],
        isFunction,
        asFunction,
      ),
    )}
    ${field("closed", looksLikeLoop && !data?.closed ? "It looks like a loop: close it" : "Close the loop", !grid && data !== undefined, toggle("closed", data?.closed ?? false))}
    ${field(
      "spacing",
      "Spacing of columns",
      isMatrix,
      number(dx, { min: 1e-12 }, (x = 1) => ({ spacing: [x, dx === dy ? x : dy] })),
    )}
    ${field(
      "spacing",
      "Spacing of rows",
      isMatrix,
      number(dy, { min: 1e-12 }, (y = 1) => ({ spacing: [dx, y] })),
    )}
    ${field("axes", "First row and column", isMatrix && showAll, among("axes", options.axes, [auto, ["are x and y", true], ["are heights", false]]))}
    ${field("matrix", "Layout", grid && showAll, among("matrix", options.matrix, [auto, ["matrix of heights", true], ["rows of x, y, z", false]]))}
    ${field(
      "nodata",
      "Missing height",
      grid && showAll,
      number(options.nodata, { optional: true }, (nodata) => ({ nodata })),
    )}
    ${field("geographic", "Longitude and latitude", showAll || chosen?.geographic === true, toggle("geographic", options.geographic ?? chosen?.geographic ?? false))}
    ${field("delimiter", "Between cells", isText, among("delimiter", options.delimiter, [auto, ["comma", ","], ["semicolon", ";"], ["tab", "\t"], ["spaces", " "]]))}
    ${field("decimal", "Decimal mark", isText, among("decimal", options.decimal, [auto, ["point", "."], ["comma", ","]]))}
    ${field("dates", "Dates", isText, among("dates", options.dates, [auto, ["day first", "dmy"], ["month first", "mdy"]]))}
    ${field(
      "skip",
      "Lines to skip",
      isText,
      number(options.skip, { min: 0, integer: true, optional: true }, (skip) => ({ skip })),
    )}
    ${field("skipBadRows", "Leave out rows that are no points", showAll, toggle("skipBadRows", options.skipBadRows ?? false))}`;
}
