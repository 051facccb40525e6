import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import type { ReadOptions } from "../../formats/read/index.ts";
import { counted } from "../../geometry/errors.ts";
import { makePoints } from "../../geometry/points.ts";
import type { GraphDocument } from "../../graph/document.ts";
import { thinnedPoints } from "../drawing/sketch.ts";
import type { Picture } from "../drawing/thumbnail.ts";
import "../drawing/thumbnail.ts";
import { polygonOf } from "../drawing/value-marks.ts";
import { EditorElement } from "../element.ts";
import { attempt } from "../state/messages.ts";
import { store } from "../state/store.ts";
import { prose } from "../text.ts";
import { choices, rowsTable } from "./choices.ts";
import "./import.css";
import { placeData, type Source, sourcesFor } from "./placing.ts";
import { type Data, Reader, type Reading } from "./reading.ts";

/**
 * The preview of a file of data. It lies over the graph, and each choice shows at once in the viewport above it.
 * All of that is one gesture, so Cancel and a later undo both take the whole import back.
 */
@customElement("kw-import")
export class ImportPanel extends EditorElement {
  bytes: Uint8Array = new Uint8Array();
  openExample?: (name: string) => Promise<void>;
  @state() options: ReadOptions = {};
  @state() private reading?: Reading;
  @state() private busy = true;
  @state() private showsAll = false;
  @state() private resets: string[] = [];
  private readonly reader = new Reader();
  /** The document as the import left it. Any other means that the user has moved on. */
  private shown?: GraphDocument;
  private sources: readonly Source[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, { className: "sheet", role: "dialog", ariaLabel: `Import ${this.options.name}`, tabIndex: -1 });
    this.sources = sourcesFor(store.evaluation, store.selection.nodes);
    store.selectHandle(undefined);
    this.shown = store.document;
    this.follow(
      store.changes(() => [store.document]),
      () => this.shown && this.shown !== store.document && this.remove(),
    );
    this.addEventListener("keydown", (event) => event.key === "Escape" && this.cancel());
    void this.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.reader.stop();
  }

  /** Reads the file as what the graph takes, unless it is plainly of the other kind. */
  private async start(): Promise<void> {
    const grid = this.sources[0]?.kind === "grid";
    const { data, looksLikeGrid, chosen } = await this.read({ grid });
    const isOther = grid ? !data && !looksLikeGrid : looksLikeGrid && (!data || chosen?.columns.length !== 3);
    if (isOther && !(await this.read({ grid: !grid })).data) await this.read({ grid });
    this.show();
  }

  private async read(change: ReadOptions): Promise<Reading> {
    this.options = { ...this.options, ...change };
    this.busy = true;
    this.reading = await this.reader.read({ bytes: this.bytes, options: this.options });
    this.busy = false;
    return this.reading;
  }

  private get source(): Source | undefined {
    return this.sources.find(({ kind }) => (kind === "grid") === this.options.grid);
  }

  /** Whether the graph is for the other kind of data. One with no source at all simply gets one. */
  private get needsOtherGraph(): boolean {
    return !this.source && this.sources.length > 0;
  }

  private show(): void {
    const data = this.reading?.data;
    const resets: string[] = [];
    this.shown = undefined;
    store.cancel(this);
    if (data && !this.needsOtherGraph)
      store.apply(
        placeData(store.evaluation, this.source?.id, data, (note) => resets.push(note)),
        this,
      );
    this.shown = store.document;
    this.resets = resets;
    store.reframed.next();
  }

  private cancel(): void {
    this.remove();
    store.cancel(this);
    store.reframed.next();
  }

  private async useInNewGraph(data: Data): Promise<void> {
    this.remove();
    await this.openExample?.(this.options.grid ? "tensor-subspline" : "subspline");
    store.apply(placeData(store.evaluation, "data", data, () => {}));
    store.reframed.next();
  }

  protected override render(): TemplateResult {
    const { reading, options } = this;
    const { data, error } = reading ?? {};
    const choose = (change: ReadOptions): void => void this.read(change).then(() => this.show());
    const button = (label: string, run: () => void): TemplateResult =>
      html`<button type="button" class="primary-button" ?disabled=${!data || this.busy} @click=${run}>${label}</button>`;
    return html`<header>
        <h2>${options.name}</h2>
        <span class="hint" role="status">${this.busy ? "Reading…" : data ? this.summary(data) : ""}</span>
        <button type="button" class="text-button" @click=${this.cancel}>Cancel</button>
        ${
          data && this.needsOtherGraph
            ? button(
                `Use in a new ${options.grid ? "surface" : "curve"} graph`,
                () => void attempt("The new graph", () => this.useInNewGraph(data)),
              )
            : button("Done", () => this.remove())
        }
      </header>
      ${this.busy ? html`<progress aria-label="Reading the file"></progress>` : nothing}
      <div class="body">
        ${reading ? rowsTable(reading, options, choose) : nothing}
        <div class="settings">
          ${reading ? choices(reading, options, choose, this.showsAll) : nothing}
          ${reading && !this.showsAll ? html`<button type="button" class="link" @click=${() => Object.assign(this, { showsAll: true })}>More choices</button>` : nothing}
        </div>
        <div class="findings" tabindex="0" role="region" aria-label="What was found">
          ${data ? html`<kw-thumbnail .width=${200} .height=${96} .subject=${[data]} .picture=${() => pictureOf(data)}></kw-thumbnail>` : nothing}
          ${error ? html`<p class="callout error" role="alert">${prose(error.message)}</p>` : nothing}
          ${[...(data?.notes ?? []), ...this.resets].map((note) => html`<p class="callout">${prose(note)}</p>`)}
        </div>
      </div>`;
  }

  protected override firstUpdated(): void {
    this.focus();
  }

  private summary({ points: { shape }, times, weights }: Data): string {
    const what =
      shape.length === 3
        ? `${counted(shape[0], "row")} of ${counted(shape[1], "point")}`
        : `${counted(shape[0], "point")}, ${shape[1]}D`;
    const into = this.source && this.sources.length > 1 && `into ${this.source.id}`;
    return [what, times && "timed", weights && "weighted", into].filter(Boolean).join(", ");
  }
}

function pictureOf({ points: { shape, values }, closed, times }: Data): Picture {
  const dimension = shape[shape.length - 1];
  const points = makePoints(values, { dimension, lanes: shape.length === 3 ? shape[1] : 1, closed, times });
  const style = { colour: "accent", size: points.lanes > 20 ? 0.4 : 1.25 };
  return { marks: [polygonOf(thinnedPoints(points), style)], stretched: dimension === 1 };
}

export function openImport(bytes: Uint8Array, name: string, openExample: ImportPanel["openExample"]): void {
  document.querySelector("kw-import")?.remove();
  document.querySelector("main")?.append(Object.assign(new ImportPanel(), { bytes, openExample, options: { name } }));
}
