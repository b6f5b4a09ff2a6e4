import { fail, say } from "./shell.js";
import { build, dist, serve } from "./site.js";

const port = Number(process.env.PORT || 8028);
if (!Number.isInteger(port) || port < 0 || port > 65535) fail("PORT must be a whole number from 0 to 65535");
await build();
const { url } = await serve(dist, port).catch((cause) =>
  fail(`cannot serve on port ${port} (${cause.code}); set PORT to another`),
);
say(`Octad is at ${url}`);
