import { context } from "esbuild";

/**
 * Serves the files of a folder to this machine only.
 * @param {string} folder
 * @param {number} [port] By default, the first free one from 8000.
 */
export async function serve(folder, port) {
  const server = await context({ logLevel: "silent" });
  const address = await server.serve({ servedir: folder, host: "127.0.0.1", port });
  return { origin: `http://127.0.0.1:${address.port}`, close: () => server.dispose() };
}
