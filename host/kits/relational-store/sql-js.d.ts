// The build of sql.js that carries its WebAssembly inside it, so that no server has to hand out a second file.
declare module 'sql.js/dist/sql-wasm-inline.js' {
  export { default } from 'sql.js';
}
