const taken = ["admin", "ada", "grace", "root"];

/** Stands in for a request to your server. */
export async function isFree(name: string, signal: AbortSignal): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  signal.throwIfAborted();
  return !taken.includes(name.toLowerCase());
}
