/** Shows a file of data in the import panel, which is loaded, with the readers, when it is first needed. */
export async function importData(bytes: Uint8Array, name: string): Promise<void> {
  const { openImport } = await import("../import/import-panel.ts");
  openImport(bytes, name);
}
