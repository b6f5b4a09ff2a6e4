// What the bundler provides.

declare module "*.css";
declare module "*.wasm" {
  const address: string;
  export default address;
}

/** The name of the worker's script, which lies beside that of the page. */
declare const WORKER_FILE: string;
