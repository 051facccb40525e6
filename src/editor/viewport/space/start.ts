/** The entry of the chunk that holds three.js. */
import "./space-view.ts";

export { startGraphics } from "./scenery.ts";
