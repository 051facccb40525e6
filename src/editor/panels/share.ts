import { html, nothing, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import { counted, messageOf } from "../../geometry/errors.ts";
import { openDialog } from "../controls/dialog.ts";
import { editorAddress } from "../files/address.ts";
import { fragmentOf } from "../files/link.ts";
import { store } from "../state/store.ts";

/** Past this many characters, mail and chat programs start to cut a link. */
const LONG_LINK = 4000;
const LOCAL_HOST = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/;

export function openShare(): void {
  const content = fragmentOf(store.document).then(
    renderLinks,
    (error) => html`<p class="callout error" role="alert">${messageOf(error)}</p>`,
  );
  openDialog(
    "Share",
    () => html`<div class="share">${until(content, html`<p class="hint">Packing the graph…</p>`)}</div>`,
  );
}

function renderLinks(fragment: string): TemplateResult {
  const link = editorAddress(fragment);
  const local = html`<p class="callout">
    This editor runs at <code>${location.host}</code>, so these addresses work only on this machine. For others, send
    the graph's file, or share from a copy of the editor on a web site.
  </p>`;
  const long = ` At ${counted(link.length, "character")}, mail and chat programs may cut it short.`;
  return html`${LOCAL_HOST.test(location.hostname) ? local : nothing}
    ${copyable("Link", link, "Copy link", `It holds the whole graph as it is now. Nothing is uploaded.${link.length > LONG_LINK ? long : ""}`)}
    ${copyable("Embed in a page", frameFor(fragment), "Copy HTML", "It shows the viewport and the graph's sliders.")}`;
}

/** The browser writes it, so that a title stays text. */
function frameFor(fragment: string): string {
  const frame = document.createElement("iframe");
  const title = store.document.title || "Knotwork graph";
  return Object.assign(frame, { title, width: "720", height: "480", src: editorAddress(`?embed${fragment}`) })
    .outerHTML;
}

function copyable(label: string, text: string, action: string, help: string): TemplateResult {
  const selectAll = ({ target }: Event): unknown => target instanceof HTMLInputElement && target.select();
  const copy = async ({ currentTarget }: Event): Promise<void> => {
    const section = currentTarget instanceof Element ? currentTarget.closest("section") : null;
    const status = section?.querySelector("output");
    try {
      await navigator.clipboard.writeText(text);
      status?.replaceChildren("Copied");
    } catch {
      section?.querySelector("input")?.focus();
      status?.replaceChildren("The browser would not copy it. It is selected, for you to copy.");
    }
    setTimeout(() => status?.replaceChildren(), 4000);
  };
  return html`<section>
    <header><h3>${label}</h3><output></output></header>
    <input readonly aria-label=${label} .value=${text} @focus=${selectAll} />
    <button type="button" class="primary-button" @click=${copy}>${action}</button>
    <small>${help}</small>
  </section>`;
}
