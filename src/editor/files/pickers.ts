/** The answer of a picker of the File System Access API. Most browsers have none, and a frame may be denied it. */
export async function picked<T>(show: () => Promise<T>): Promise<T | "cancelled" | "unavailable"> {
  try {
    return await show();
  } catch (error) {
    return error instanceof DOMException && error.name === "AbortError" ? "cancelled" : "unavailable";
  }
}
