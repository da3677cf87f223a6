export * from "./base.ts";
export * from "./input.ts";
export * from "./window.ts";
export * from "./version.ts";
