import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { CircleAlert, Info, X } from "lucide";
import { icon, iconButton } from "../controls/icon.ts";
import { EditorElement } from "../element.ts";
import { type Message, messages } from "../state/messages.ts";
import { prose } from "../text.ts";

const MOST_SHOWN = 3;

/** The editor's messages. Each stays for as long as it takes to read, and for as long as the pointer is on it. */
@customElement("kw-toasts")
export class Toasts extends EditorElement {
  @state() private shown: readonly Message[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.role = "status";
    this.follow(messages, (message) => {
      this.shown = [...this.shown.filter(({ text }) => text !== message.text), message].slice(-MOST_SHOWN);
      this.expire(message, (message.action ? 9000 : 4000) + 50 * message.text.length);
    });
  }

  private expire(message: Message, delay: number): void {
    setTimeout(
      () => (this.matches(":hover, :focus-within") ? this.expire(message, 2000) : this.dismiss(message)),
      delay,
    );
  }

  private dismiss(message: Message): void {
    this.shown = this.shown.filter((other) => other !== message);
  }

  private renderMessage(message: Message): TemplateResult {
    const { tone, text, action } = message;
    const act = (): void => {
      this.dismiss(message);
      action?.run();
    };
    return html`<div class=${`banner floating ${tone === "error" ? tone : ""}`}>
      ${icon(tone === "error" ? CircleAlert : Info)}
      <span>${prose(text)} ${action ? html`<button type="button" class="link" @click=${act}>${action.label}</button>` : nothing}</span>
      ${iconButton(X, "Dismiss", () => this.dismiss(message))}
    </div>`;
  }

  protected override render(): unknown {
    return repeat(
      this.shown,
      (message) => message,
      (message) => this.renderMessage(message),
    );
  }
}
