import { catalogue, nodesByRole } from "../../../nodes/index.ts";
import { schemes } from "../../../nodes/schemes.ts";
import { groupNameOf, typeOfGroup } from "../../graph/document.ts";
import { setFields } from "../../graph/edits.ts";
import { withGroups } from "../../graph/groups/definition.ts";
import { levelsOf } from "../../graph/groups/levels.ts";
import { adopted, twinOf } from "../../graph/groups/library.ts";
import { groupsBehind } from "../../graph/groups/nesting.ts";
import type { NodeDefinition } from "../../graph/node.ts";
import { store } from "../state/store.ts";

/** All that can be added where the user is, in order, each with its heading. */
export function paletteOf(): Map<NodeDefinition, string> {
  const { catalogue: known, document } = store.whole;
  const entered = levelsOf(document, store.state.path).at(-1)?.name;
  const holdsEntered = ({ type, group }: NodeDefinition): boolean =>
    entered !== undefined &&
    group !== undefined &&
    known.get(type)?.group === group &&
    (type === typeOfGroup(entered) || groupsBehind(document.groups, group.nodes).has(entered));
  const readyMade = [...schemes].flatMap(([name, group]) => {
    const twin = twinOf(document.groups, name, group);
    return (twin === undefined ? withGroups(catalogue, schemes) : known).get(typeOfGroup(twin ?? name)) ?? [];
  });
  const own = [...known.values()].filter((definition) => definition.group && !readyMade.includes(definition));
  const { Sources, ...parts } = nodesByRole;
  const sections = { Sources, "Groups of this graph": own, "Ready-made schemes": readyMade, ...parts };
  return new Map(
    Object.entries(sections).flatMap(([heading, definitions]) =>
      definitions.filter((definition) => !holdsEntered(definition)).map((definition) => [definition, heading]),
    ),
  );
}

/** Uses a choice from the palette. A ready-made scheme is first copied into the file, in the same undo step. */
export function useChoice(choice: NodeDefinition, use: (definition: NodeDefinition) => void): void {
  store.inOneStep(() => {
    const name = groupNameOf(choice.type) ?? "";
    const { groups, names } = adopted(store.document.groups, new Map(choice.group ? [[name, choice.group]] : []));
    if (groups !== store.document.groups) store.applyToFile(setFields({ groups }));
    use(store.evaluation.catalogue.get(typeOfGroup(names.get(name) ?? "")) ?? choice);
  });
}
