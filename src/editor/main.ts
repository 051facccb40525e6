import "./styles/index.css";
import { App } from "./app.ts";
import { startTips } from "./controls/tips.ts";
import { openFromAddress } from "./files/open.ts";
import { startTheme } from "./state/theme.ts";

async function start(): Promise<void> {
  startTheme();
  startTips();
  const app = document.body.appendChild(new App());
  await app.updateComplete;
  await openFromAddress();
  app.toggleAttribute("data-ready");
}

// Not awaited here: what is loaded later imports from this module, and would wait for it in turn.
void start();
