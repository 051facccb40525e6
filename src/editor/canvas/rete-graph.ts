import { type LitArea2D, LitPlugin } from "@retejs/lit-plugin";
import { html } from "lit";
import { ClassicPreset, type GetSchemes, NodeEditor } from "rete";
import { AreaExtensions, AreaPlugin } from "rete-area-plugin";
import { ConnectionPlugin } from "rete-connection-plugin";
import { type Nodes, splitRef } from "../../graph/document.ts";
import { positionOf } from "./metrics.ts";
import "./node-card.ts";
import "./wire.ts";

type Schemes = GetSchemes<ClassicPreset.Node, ClassicPreset.Connection<ClassicPreset.Node, ClassicPreset.Node>>;
type Signals = LitArea2D<Schemes>;
export type Area = AreaPlugin<Schemes, Signals>;

/** Rete's editor, area and plugins, kept in step with the document's nodes. Nothing flows back from here but gestures. */
export class ReteGraph {
  readonly area: Area;
  readonly connections = new ConnectionPlugin<Schemes, Signals>();
  private readonly editor = new NodeEditor<Schemes>();
  private wanted: Nodes = new Map();
  private shown: Nodes = this.wanted;
  private syncing?: Promise<void>;

  constructor(container: HTMLElement) {
    this.area = new AreaPlugin<Schemes, Signals>(container);
    this.editor.use(this.area);
    this.area.use(this.connections);
    this.area.use(this.renderer());
    // The other order moves elements about, which drops the focus and swallows clicks.
    AreaExtensions.zIndexNodesOrder(this.area);
  }

  /** Rete changes its graph asynchronously, so documents that arrive meanwhile are skipped for the latest. */
  show(nodes: Nodes): Promise<void> {
    this.wanted = nodes;
    this.syncing ??= this.catchUp();
    return this.syncing;
  }

  private async catchUp(): Promise<void> {
    do {
      const [before, after] = [this.shown, this.wanted];
      this.shown = after;
      await this.sync(before, after);
    } while (this.shown !== this.wanted);
    this.syncing = undefined;
  }

  private async sync(before: Nodes, after: Nodes): Promise<void> {
    const { editor, area } = this;
    const changed = new Set([...before.keys(), ...after.keys()].filter((id) => before.get(id) !== after.get(id)));
    const [old, fresh] = [wiresInto(before, changed), wiresInto(after, changed)];
    for (const id of old.keys()) if (!fresh.has(id)) await editor.removeConnection(id);
    for (const id of changed) {
      if (!after.has(id)) await editor.removeNode(id);
      else {
        if (!before.has(id)) await editor.addNode(Object.assign(new ClassicPreset.Node(id), { id }));
        // A drag is an edit that moves all selected nodes, so Rete must not move one by itself.
        area.nodeViews.get(id)?.dragHandler.destroy();
        const [x, y] = positionOf(after.get(id));
        await area.translate(id, { x, y });
      }
    }
    for (const [id, connection] of fresh) if (!old.has(id)) await editor.addConnection(connection);
  }

  /** Our own preset, whose wires work out their ends from the document. The stock one measures each socket in the page. */
  private renderer(): LitPlugin<Schemes, Signals> {
    const plugin = new LitPlugin<Schemes, Signals>();
    const emit = (signal: Signals): unknown => this.area.emit(signal);
    plugin.addPreset<Signals>({
      render({ data }) {
        if (data.type === "node") return html`<kw-node .node=${data.payload.id} .emit=${emit}></kw-node>`;
        if (data.type !== "connection") return null;
        const { source, sourceOutput, target, targetInput } = data.payload;
        return html`<kw-wire .wire=${{ from: `${source}.${sourceOutput}`, node: target, input: targetInput }}></kw-wire>`;
      },
      update({ data }) {
        const loose = data.type === "connection" ? (data.start ?? data.end) : undefined;
        return loose && { pointer: [loose.x, loose.y] };
      },
    });
    return plugin;
  }
}

function wiresInto(nodes: Nodes, ids: Iterable<string>): Map<string, Schemes["Connection"]> {
  const wires = new Map<string, Schemes["Connection"]>();
  for (const target of ids) {
    for (const [targetInput, from] of Object.entries(nodes.get(target)?.inputs ?? {})) {
      const [source, sourceOutput] = splitRef(from);
      const id = JSON.stringify([from, target, targetInput]);
      wires.set(id, { id, source, sourceOutput, target, targetInput });
    }
  }
  return wires;
}
