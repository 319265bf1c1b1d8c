interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

const WORKER_URL = new URL("worker.js", import.meta.url).href;

// The page's security policy forbids turning a string into markup or a script. This one address is the exception.
const policy = (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy("worker", {
  createScriptURL: () => WORKER_URL,
});

/** Starts the worker that holds the library. */
export function startWorker(): Worker {
  return new Worker(policy?.createScriptURL(WORKER_URL) ?? WORKER_URL, { type: "module" });
}
