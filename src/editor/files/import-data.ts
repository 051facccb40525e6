/**
 * Shows a file of data in the import panel, which is loaded, with the readers, when it is first needed.
 * `openExample` starts another graph, for data that the open one cannot take.
 */
export async function importData(
  bytes: Uint8Array,
  name: string,
  openExample: (name: string) => Promise<void>,
): Promise<void> {
  const { openImport } = await import("../import/import-panel.ts");
  openImport(bytes, name, openExample);
}
