// Makes the pictures of docs/gallery.md: runs the code under each on an emulator, and draws that.

import { rows, Screen, Widget } from "../mod.ts";
import { connect } from "../tests/support/emulator.ts";
import { svgOf } from "./svg.ts";
import { ROOT } from "./tools.ts";

const WIDTH = 48;
const MAX_HEIGHT = 24;
const POPUP_HEIGHT = 8;
const PAGE = new URL("docs/gallery.md", ROOT);
const ENTRY = /^!\[.*\]\((.+)\)\n\n```ts\n([^]*?)^```/gm;

/** What an example exports: a widget, or a function that opens a popup. */
type Exhibit = Widget<unknown> | ((screen: Screen) => unknown);

/** Each picture's path from docs/, and the code that it shows. */
export function entries(): { path: string; code: string }[] {
  const matches = [...Deno.readTextFileSync(PAGE).matchAll(ENTRY)];
  return matches.map(([, path, code]) => ({ path, code }));
}

/** Runs an example, and gives what it exports. */
export async function exhibitOf(code: string): Promise<Exhibit> {
  const source = code.replaceAll('from "./', `from "${ROOT}`);
  const module = await import(`data:application/typescript,${encodeURIComponent(source)}`);
  return module.default;
}

/** The text of the SVG file that shows an exhibit. A widget gets the rows that it needs. */
export async function pictureOf(exhibit: Exhibit): Promise<string> {
  const isWidget = exhibit instanceof Widget;
  const height = isWidget ? MAX_HEIGHT : POPUP_HEIGHT;
  const link = await connect({ width: WIDTH, height, capabilities: { colorDepth: 24 } });
  const screen = new Screen(link.terminal, isWidget ? { inline: "fit" } : {});
  if (isWidget) screen.add(rows([exhibit]));
  const running = screen.loop();
  const opened = isWidget ? undefined : exhibit(screen);
  await screen.idle();
  screen.refresh();
  link.emulator.resize(WIDTH, link.emulator.rows.length + (isWidget ? 0 : 1));
  const picture = svgOf(link.emulator);
  await link.terminal.close();
  await Promise.all([running, opened]);
  return picture;
}

if (import.meta.main) {
  await Deno.mkdir(new URL("gallery/", PAGE), { recursive: true });
  for (const { path, code } of entries()) {
    await Deno.writeTextFile(new URL(path, PAGE), await pictureOf(await exhibitOf(code)));
  }
}
