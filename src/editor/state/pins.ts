import { type Edit, setFields } from "../../graph/edits.ts";

export function togglePin(ref: string): Edit {
  return (document) => {
    const { pinned } = document;
    return setFields({ pinned: pinned.includes(ref) ? pinned.filter((each) => each !== ref) : [...pinned, ref] })(
      document,
    );
  };
}
