export { Screen } from "./private/window/screen.ts";
export { Window } from "./private/window/window.ts";
