// deno-lint-ignore-file no-import-prefix
/// <reference lib="dom" />
// The tour, wholly in a page. `deno task web` bundles and serves it.

import { FitAddon } from "npm:@xterm/addon-fit@0.11.0";
// `deno bundle` breaks the ES module of this add-on, and not its CommonJS one.
// @ts-types="npm:@xterm/addon-image@0.9.0"
import { ImageAddon } from "npm:@xterm/addon-image@0.9.0/lib/addon-image.js";
import { Unicode11Addon } from "npm:@xterm/addon-unicode11@0.9.0";
import { Terminal as XTerm } from "npm:@xterm/xterm@6.0.0";
import { tour } from "../demo/tour.ts";
import { connect } from "./connect.ts";

const DARK = { background: "#14171c", foreground: "#d8dee9", cursor: "#d8dee9" };
const LIGHT = { background: "#fdfdfc", foreground: "#24292f", cursor: "#24292f" };

function openXTerm(parent: HTMLElement): XTerm {
  const xterm = new XTerm({
    fontFamily: '"DejaVu Sans Mono", Menlo, Consolas, monospace',
    fontSize: 16,
    scrollback: 0,
    allowProposedApi: true,
  });
  const fit = new FitAddon();
  for (const addon of [fit, new Unicode11Addon(), new ImageAddon()]) xterm.loadAddon(addon);
  xterm.unicode.activeVersion = "11";
  // Ctrl+V is left to the browser, which pastes.
  xterm.attachCustomKeyEventHandler((event) => !(event.ctrlKey && event.key === "v"));

  const prefersLight = matchMedia("(prefers-color-scheme: light)");
  function followScheme(): void {
    const colors = prefersLight.matches ? LIGHT : DARK;
    xterm.options.theme = { ...colors, selectionBackground: "#0087d755" };
  }
  prefersLight.addEventListener("change", followScheme);
  followScheme();

  xterm.open(parent);
  fit.fit();
  new ResizeObserver(() => fit.fit()).observe(parent);
  xterm.focus();
  return xterm;
}

async function main(): Promise<void> {
  const xterm = openXTerm(document.getElementById("terminal")!);
  const options = { fullscreen: true, mouse: true, capabilities: { colorDepth: 24 } } as const;
  const terminal = await connect(xterm, options);
  await tour(terminal);
  await terminal.close();
  xterm.write("The tour has ended. Press any key to start it again.");
  xterm.onKey(() => location.reload());
}

main();
