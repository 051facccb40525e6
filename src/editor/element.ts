import { LitElement } from "lit";
import type { Observable, Subscription } from "rxjs";

/** A component of the editor. It renders into the page itself, so that one set of style sheets and labels serves all. */
export class EditorElement extends LitElement {
  private subscriptions: Subscription[] = [];

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Follows a stream for as long as the element is in the page: by rendering again, unless told otherwise. */
  protected follow<T>(stream: Observable<T>, react: (value: T) => void = () => this.requestUpdate()): void {
    this.subscriptions.push(stream.subscribe(react));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const subscription of this.subscriptions.splice(0)) subscription.unsubscribe();
  }
}
