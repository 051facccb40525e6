const FEATURES = [
  // Each new window would start a renderer for its address bar's pop-up, which takes longer than loading the editor.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  // This flag replaces Playwright's own, so those of its choices that keep a run steady and offline are repeated.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
];

/** The flags that keep Chromium from doing anything but show the page. */
export const QUIET = ["--disable-background-networking", `--disable-features=${FEATURES}`];
