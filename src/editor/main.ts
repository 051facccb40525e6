import "./styles/index.css";
import { App } from "./app.ts";
import { leaveFieldsOnPress } from "./controls/text-field.ts";
import { startTips } from "./controls/tips.ts";
import { keepDrafts } from "./drafts/work.ts";
import { Embed } from "./embed/embed.ts";
import { arrive } from "./files/arrival.ts";
import { startTheme } from "./state/theme.ts";

async function start(): Promise<void> {
  startTheme();
  startTips();
  leaveFieldsOnPress();
  const app = document.body.appendChild(new URLSearchParams(location.search).has("embed") ? new Embed() : new App());
  await app.updateComplete;
  if (app instanceof Embed) await app.load();
  else {
    keepDrafts();
    await arrive();
  }
  app.toggleAttribute("data-ready");
}

// Not awaited here: what is loaded later imports from this module, and would wait for it in turn.
void start();
