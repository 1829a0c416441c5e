import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/** @import { RequestListener } from "node:http" */
/** @import { AddressInfo } from "node:net" */

/**
 * Serves a folder on loopback. `intercept(request, response)` may answer a request itself by
 * returning true.
 * @param {string} folder
 * @param {{ port?: number, intercept?: (...exchange: Parameters<RequestListener>) => boolean }} [options]
 */
export async function serveFolder(folder, { port = 0, intercept = () => false } = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!intercept(request, response)) files(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
