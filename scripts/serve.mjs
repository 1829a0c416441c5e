// Serves the built site on loopback. Usage: [PORT=8000] node scripts/serve.mjs [folder]
import { fileURLToPath } from "node:url";
import { serveFolder } from "./static-server.mjs";

const folder = process.argv[2] ?? fileURLToPath(new URL("../www/dist", import.meta.url));
const port = Number(process.env.PORT ?? 8000);

const { url } = await serveFolder(folder, { port }).catch((error) => {
  if (error.code !== "EADDRINUSE") throw error;
  console.log(`Port ${port} is taken; using a free one.`);
  return serveFolder(folder);
});
console.log(`Irreducible Chains is at ${url} (Ctrl+C stops it)`);
