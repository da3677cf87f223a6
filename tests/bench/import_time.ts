/** Prints the milliseconds that importing the first argument takes. */

const start = performance.now();
await import(Deno.args[0]);
console.log(String(performance.now() - start));
