/** The Export dialog: an output, a format and its options, with the file's notes and a preview. */
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { Check, Copy } from "lucide";
import { spanFormula } from "../../formats/write/code/tex-powers.ts";
import { type Exportable, formats, formatsFor, isExportable } from "../../formats/write/index.ts";
import { InputError, messageOf } from "../../geometry/errors.ts";
import { LIMITS } from "../../geometry/limits.ts";
import { nodeOfRef } from "../../graph/document.ts";
import { outcomeOf } from "../../graph/evaluator.ts";
import { spanMatricesOf } from "../../graph/span-matrices.ts";
import { definitionOf } from "../../graph/wiring.ts";
import { openDialog } from "../controls/dialog.ts";
import "../controls/formula.ts";
import { textButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { shownOutputs } from "../state/shown.ts";
import { focusedNode, store } from "../state/store.ts";
import { describe, prose } from "../text.ts";
import "./export.css";
import { choiceField, optionFields } from "./export-fields.ts";
import { pictureFormats } from "./export-pictures.ts";
import { FIRST_SETTINGS, optionsOf, type Settings, samplingOf, type Target, writesScheme } from "./export-settings.ts";
import type { Exported } from "./export-worker.ts";
import { writeInWorker } from "./export-writing.ts";
import { download, fileStem } from "./save.ts";

/** A larger file is finished only once it is asked for. */
const READY_BYTES = 32e6;
const PREVIEW_BYTES = 20_000;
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

function sizeText({ blob: { size }, isWhole }: Exported): string {
  const text =
    size < 999_500 ? `${Math.max(1, Math.round(size / 1e3))} kB` : `${Number((size / 1e6).toPrecision(3))} MB`;
  return isWhole ? text : `over ${text}`;
}

interface Written extends Exported {
  /** Of a scheme: its span matrix, in TeX. */
  readonly formula?: string;
}

interface Preview {
  readonly file: Written;
  /** The first lines of a text. */
  readonly text?: string;
  /** The address of a picture. */
  readonly image?: string;
}

@customElement("kw-export")
export class ExportPanel extends EditorElement {
  @property({ attribute: false }) close: () => void = () => {};
  private readonly outputs = exportableOutputs();
  private readonly pictures = pictureFormats();
  @state() private ref: string | undefined = [...this.outputs.keys()][0];
  @state() private wanted = last.name;
  @state() private settings = last.settings;
  @state() private preview?: Preview;
  @state() private error?: string;
  @state() private isWorking = true;
  @state() private isCopied = false;
  private job = new AbortController();
  private pause = 0;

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
    this.refresh(0);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
    this.show(undefined);
  }

  protected override firstUpdated(): void {
    this.querySelector<HTMLElement>("input:checked")?.focus();
  }

  protected override render(): TemplateResult {
    const { target, preview, error } = this;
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
      <div class="export-options" aria-busy=${this.isWorking}>
        <p class="hint">${(this.pictures.get(this.name) ?? target?.format)?.about}</p>
        ${target ? html`${this.renderOutputs()}${optionFields(target, this.settings, change)}` : nothing}
        <div class="export-notes" role="status">
          ${error ? html`<p class="callout error">${prose(error)}</p>` : nothing}
          ${preview?.file.notes.map((note) => html`<p class="callout">${prose(note)}</p>`)}
        </div>
        ${preview?.file.formula ? html`<kw-formula .tex=${preview.file.formula}></kw-formula>` : nothing}
        ${preview?.text ? html`<pre tabindex="0" role="group" aria-label="The start of the file"><code>${preview.text}</code></pre>` : nothing}
        ${preview?.image ? html`<img src=${preview.image} alt="The picture that will be saved" />` : nothing}
      </div>
      <footer>
        <span class="export-name">${this.fileName}</span>
        <small>${this.isWorking ? "Writing…" : preview && sizeText(preview.file)}</small>
        ${target && !target.format.binary ? textButton(this.isCopied ? Check : Copy, this.isCopied ? "Copied" : "Copy", () => this.copy(), { disabled: error !== undefined }) : nothing}
        <button type="submit" class="primary-button" ?disabled=${error !== undefined}>Download</button>
      </footer>
    </form>`;
  }

  private renderChoice(name: string): TemplateResult {
    const choose = (): void => {
      this.wanted = name;
      this.show(undefined);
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

  private stop(): void {
    clearTimeout(this.pause);
    this.job.abort();
  }

  private show(preview: Preview | undefined): void {
    if (this.preview?.image) URL.revokeObjectURL(this.preview.image);
    this.preview = preview;
  }

  private refresh(delay: number): void {
    this.stop();
    last = { name: this.wanted, settings: this.settings };
    [this.isWorking, this.isCopied, this.error] = [true, false, undefined];
    this.pause = window.setTimeout(() => this.prepare(READY_BYTES), delay);
  }

  private async write(mostBytes: number, signal: AbortSignal): Promise<Written> {
    const { target, settings, name } = this;
    if (!target) {
      const blob = await this.pictures.get(name)?.make();
      if (blob) return { blob, isWhole: true, notes: [] };
      throw new InputError("There is nothing to export yet.");
    }
    const options = { ...optionsOf(target, settings), title: store.document.title };
    const times = samplingOf(target, settings) === "at" ? settings.times : undefined;
    if (times?.trim() === "") throw new InputError("Type or paste the parameters at which to take the points.");
    const notes: string[] = [];
    const scheme = writesScheme(target, settings)
      ? spanMatricesOf(store.evaluation, this.ref ?? "", (note) => notes.push(note))
      : undefined;
    const request = { format: name, value: target.value, options: { ...options, scheme }, times, mostBytes };
    const file = await writeInWorker(request, signal);
    return { ...file, notes: [...notes, ...file.notes], formula: scheme && spanFormula(scheme) };
  }

  /** Writes the file and shows it, or else why it cannot be written. Gives nothing if a later change overtook it. */
  private async prepare(mostBytes: number): Promise<Exported | undefined> {
    this.stop();
    this.job = new AbortController();
    this.isWorking = true;
    const { signal } = this.job;
    try {
      const file = await this.write(mostBytes, signal);
      const isText = this.target && !this.target.format.binary;
      const start = isText ? await file.blob.slice(0, PREVIEW_BYTES).text() : undefined;
      const text = file.blob.size > PREVIEW_BYTES ? start?.concat("…") : start;
      signal.throwIfAborted();
      this.show({ file, text, image: this.target ? undefined : URL.createObjectURL(file.blob) });
      this.isWorking = false;
      return file;
    } catch (error) {
      if (signal.aborted) return undefined;
      this.show(undefined);
      [this.error, this.isWorking] = [messageOf(error), false];
      return undefined;
    }
  }

  private async wholeFile(): Promise<Blob | undefined> {
    const ready = this.isWorking ? undefined : this.preview?.file;
    const file = ready?.isWhole ? ready : await this.prepare(LIMITS.valueBytes);
    if (file?.isWhole === false) this.error = "The file would be larger than 1 GiB, which is the limit. Ask for less.";
    return file?.isWhole ? file.blob : undefined;
  }

  private async onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const wasShown = !this.isWorking;
    const blob = await this.wholeFile();
    if (!blob) return;
    download(this.fileName, blob);
    // Notes that came only now are left to be read.
    if (wasShown || this.preview?.file.notes.length === 0) this.close();
  }

  private async copy(): Promise<void> {
    const blob = await this.wholeFile();
    if (!blob) return;
    try {
      await navigator.clipboard.writeText(await blob.text());
      this.isCopied = true;
    } catch {
      const notes = ["The browser did not allow copying. Download the file instead."];
      if (this.preview) this.preview = { ...this.preview, file: { ...this.preview.file, notes } };
    }
  }
}

export function openExport(): void {
  openDialog("Export", (close) => html`<kw-export .close=${close}></kw-export>`);
}
