import { LitPlugin, Presets } from "@retejs/lit-plugin";
import { ClassicPreset, NodeEditor } from "rete";
import { AreaExtensions, AreaPlugin } from "rete-area-plugin";
import { ConnectionPlugin, Presets as ConnectionPresets } from "rete-connection-plugin";

const editor = new NodeEditor();
const area = new AreaPlugin(document.body);
const connections = new ConnectionPlugin();
const renderer = new LitPlugin();
connections.addPreset(ConnectionPresets.classic.setup());
renderer.addPreset(Presets.classic.setup());
editor.use(area);
area.use(connections);
area.use(renderer);

/** Shows a graph of `math` nodes, with as many sockets as Knotwork gives them, and fits it to the window. */
window.openGraph = async (text) => {
  const socket = new ClassicPreset.Socket("number");
  const records = Object.entries(JSON.parse(text).nodes);
  const nodes = new Map();
  for (const [id, { type, at }] of records) {
    const node = new ClassicPreset.Node(type);
    for (const input of ["a", "b"]) node.addInput(input, new ClassicPreset.Input(socket, input));
    node.addOutput("value", new ClassicPreset.Output(socket, "value"));
    node.addControl("b", new ClassicPreset.InputControl("number", { initial: 1 }));
    nodes.set(id, node);
    await editor.addNode(node);
    await area.translate(node.id, { x: at[0], y: at[1] });
  }
  for (const [id, { inputs = {} }] of records) {
    for (const [input, from] of Object.entries(inputs)) {
      await editor.addConnection(
        new ClassicPreset.Connection(nodes.get(from.split(".")[0]), "value", nodes.get(id), input),
      );
    }
  }
  await AreaExtensions.zoomAt(area, editor.getNodes());
  return [editor.getNodes().length, editor.getConnections().length];
};
