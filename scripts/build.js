import { build } from "./site.js";

await build();
