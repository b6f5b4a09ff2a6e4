// What the bundler provides.

declare module "*.css";
declare module "*.wasm" {
  const address: string;
  export default address;
}

/** The script of the worker for each core. They lie beside that of the page. */
declare const WORKER_FILES: Record<"small" | "whole", string>;
