/** The Export dialog: an output, a format and its options, with the file's notes and a preview. */
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { Check, Copy } from "lucide";
import { type Exportable, formats, formatsFor, isExportable } from "../../formats/write/index.ts";
import { InputError } from "../../geometry/errors.ts";
import { nodeOfRef } from "../../graph/document.ts";
import { outcomeOf } from "../../graph/evaluator.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { openDialog } from "../controls/dialog.ts";
import "../controls/formula.ts";
import { textButton } from "../controls/icon.ts";
import { storedGraph } from "../drafts/stored-graph.ts";
import { EditorElement } from "../element.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import { describe, prose } from "../text.ts";
import "./export.css";
import { choiceField, optionFields } from "./export-fields.ts";
import { pictureFormats } from "./export-pictures.ts";
import { ExportPreview, type Written } from "./export-preview.ts";
import { FIRST_SETTINGS, optionsOf, type Settings, samplingOf, type Target, writesScheme } from "./export-settings.ts";
import type { Exported } from "./export-worker.ts";
import { writeInWorker } from "./export-writing.ts";
import { download, fileStem } from "./save.ts";

/** In milliseconds. */
const TYPING_PAUSE = 200;

/** What was chosen holds for the next export, until other data comes. */
let last: { name?: string; settings: Settings } = { settings: FIRST_SETTINGS };
store.reframed.subscribe(() => {
  last = { ...last, settings: FIRST_SETTINGS };
});

/** The selected node's outputs, then those in the viewport, as far as they can be written. */
function exportableOutputs(): ReadonlyMap<string, Exportable> {
  const { evaluation, selection } = store;
  const id = focusedNode(selection);
  const ports = id === undefined ? {} : definitionOf(evaluation.catalogue, evaluation.document.nodes, id)?.outputs;
  const refs = [...Object.keys(ports ?? {}).map((port) => `${id}.${port}`), ...shownOutputs(evaluation).keys()];
  return new Map(
    refs.flatMap((ref) => {
      const { value } = outcomeOf(evaluation, ref);
      return isExportable(value) ? [[ref, value] as const] : [];
    }),
  );
}

/** Points that were read as longitude and latitude are in metres. */
function unitOfData(): "m" | undefined {
  return [...store.document.nodes.values()].some(({ extras }) => extras?.origin) ? "m" : undefined;
}

function sizeText({ blob: { size }, isWhole }: Exported): string {
  const text =
    size < 999_500 ? `${Math.max(1, Math.round(size / 1e3))} kB` : `${Number((size / 1e6).toPrecision(3))} MB`;
  return isWhole ? text : `over ${text}`;
}

@customElement("kw-export")
export class ExportPanel extends EditorElement {
  @property({ attribute: false }) close: () => void = () => {};
  private readonly outputs = exportableOutputs();
  private readonly pictures = pictureFormats();
  @state() private ref: string | undefined = [...this.outputs.keys()][0];
  @state() private wanted = last.name;
  @state() private settings: Settings = { ...last.settings, units: last.settings.units ?? unitOfData() };
  @state() private copying?: "done" | "denied";
  private readonly preview = new ExportPreview((mostBytes, signal) => this.write(mostBytes, signal));

  private get value(): Exportable | undefined {
    return this.ref === undefined ? undefined : this.outputs.get(this.ref);
  }

  private get suited(): string[] {
    return this.value ? formatsFor(this.value.kind) : [];
  }

  /** Of the format or the picture. */
  private get name(): string {
    const names = [...this.suited, ...this.pictures.keys()];
    return names.find((name) => name === this.wanted) ?? names[0];
  }

  private get target(): Target | undefined {
    const [value, format] = [this.value, formats.get(this.name)];
    return value && format && { value, format };
  }

  private get fileName(): string {
    const extension = this.pictures.get(this.name)?.extension ?? this.name;
    // A graph is saved as JSON too, and must not be taken for its NURBS; nor a figure for the curve's own SVG.
    const kind = { json: "nurbs", figure: "figure" }[this.name];
    const isMain = !this.target || this.ref === [...shownOutputs(store.evaluation).keys()][0];
    const node = isMain || this.ref === undefined ? undefined : nodeOfRef(this.ref);
    return `${[fileStem(), node, kind].filter(Boolean).join("-")}.${extension}`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.preview.changes);
    this.refresh(0);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.preview.clear();
  }

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>("input:checked")?.focus();
  }

  protected override render(): TemplateResult {
    const { target, copying } = this;
    const { shown, error, isWorking } = this.preview;
    const change = (changed: Partial<Settings>): void => {
      this.settings = { ...this.settings, ...changed };
      this.refresh(TYPING_PAUSE);
    };
    return html`<form @submit=${this.onSubmit}>
      <div class="export-formats" role="radiogroup" aria-label="Format">
        <h3>The result</h3>
        ${this.suited.map((name) => this.renderChoice(name))}
        ${this.value ? nothing : html`<p class="hint">There is none yet. Wire a curve, or mend the node with an error.</p>`}
        <h3>The view</h3>
        ${[...this.pictures.keys()].map((name) => this.renderChoice(name))}
      </div>
      <div class="export-options" aria-busy=${isWorking}>
        <p class="hint">${(this.pictures.get(this.name) ?? target?.format)?.about}</p>
        ${target ? html`${this.renderOutputs()}${optionFields(target, this.settings, change)}` : nothing}
        <div class="export-notes" role="status">
          ${error ? html`<p class="callout error">${prose(error)}</p>` : nothing}
          ${shown?.file.notes.map((note) => html`<p class="callout">${prose(note)}</p>`)}
          ${copying === "denied" ? html`<p class="callout">The browser did not allow copying. Download the file instead.</p>` : nothing}
        </div>
        ${shown?.file.formula ? html`<kw-formula .tex=${shown.file.formula}></kw-formula>` : nothing}
        ${shown?.text ? html`<pre tabindex="0" role="group" aria-label="The start of the file"><code>${shown.text}</code></pre>` : nothing}
        ${shown?.image ? html`<img src=${shown.image} alt="The picture that will be saved" />` : nothing}
      </div>
      <footer>
        <span class="export-name">${this.fileName}</span>
        <small>${isWorking ? "Writing…" : shown && sizeText(shown.file)}</small>
        ${target && !target.format.binary ? textButton(copying === "done" ? Check : Copy, copying === "done" ? "Copied" : "Copy", () => this.copy(), { disabled: error !== undefined }) : nothing}
        <button type="submit" class="primary-button" ?disabled=${error !== undefined}>Download</button>
      </footer>
    </form>`;
  }

  private renderChoice(name: string): TemplateResult {
    const choose = (): void => {
      this.wanted = name;
      this.preview.clear();
      this.refresh(0);
    };
    return html`<label class="export-choice">
      <input type="radio" name="format" .checked=${live(name === this.name)} @change=${choose} />
      ${(this.pictures.get(name) ?? formats.get(name))?.title}
    </label>`;
  }

  private renderOutputs(): TemplateResult {
    const choices = [...this.outputs].map(([ref, value]) => [ref, `${ref}: ${describe(value)}`] as const);
    return choiceField("Output", choices, this.ref, (ref) => {
      this.ref = ref;
      this.refresh(0);
    });
  }

  private refresh(delay: number): void {
    last = { name: this.wanted, settings: this.settings };
    this.copying = undefined;
    this.preview.refresh(delay);
  }

  private async write(mostBytes: number, signal: AbortSignal): Promise<Written> {
    const { target, settings, name, ref = "" } = this;
    if (!target) {
      const blob = await this.pictures.get(name)?.make();
      if (blob) return { blob, isWhole: true, notes: [], look: "image" };
      throw new InputError("There is nothing to export yet.");
    }
    const options = { ...optionsOf(target, settings), title: store.document.title };
    const times = samplingOf(target, settings) === "at" ? settings.times : undefined;
    if (times?.trim() === "") throw new InputError("Type or paste the parameters at which to take the points.");
    const scheme = writesScheme(target, settings)
      ? { graph: storedGraph(store.document).graph, path: store.state.path, ref }
      : undefined;
    const file = await writeInWorker({ format: name, value: target.value, options, times, scheme, mostBytes }, signal);
    return { ...file, look: target.format.binary ? undefined : "text" };
  }

  private async onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const wasShown = !this.preview.isWorking;
    const blob = await this.preview.wholeFile();
    if (!blob) return;
    download(this.fileName, blob);
    // Notes that came only now are left to be read.
    if (wasShown || this.preview.shown?.file.notes.length === 0) this.close();
  }

  private async copy(): Promise<void> {
    const blob = await this.preview.wholeFile();
    if (!blob) return;
    try {
      await navigator.clipboard.writeText(await blob.text());
      this.copying = "done";
    } catch {
      this.copying = "denied";
    }
  }
}

export function openExport(): void {
  openDialog("Export", (close) => html`<kw-export .close=${close}></kw-export>`);
}
