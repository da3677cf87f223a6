// Finding and running a command by typing its name.

import { invalid } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import type { WaitOptions } from "../../common/wait.ts";
import { hostOfScreen, type Screen } from "../../screen/screen.ts";
import type { StyledText } from "../../text/styled.ts";
import { runningBinding } from "../../tree/key_map.ts";
import type { Host } from "../../tree/node.ts";
import { actionsOn } from "./actions.ts";
import { Menu } from "./menu.ts";
import { runPopup } from "./popup.ts";

/** A command that the palette offers although it has no key. */
export interface PaletteCommand {
  /** What it is listed and found as. */
  readonly help: string;
  /** What it does. */
  run(): unknown;
}

/** Options of {@linkcode showPalette}. */
export interface PaletteOptions extends WaitOptions {
  /** Listed after the bindings. */
  commands?: readonly PaletteCommand[];
  /** Default `"Commands"`. */
  title?: StyledText;
}

/** Room to type in, however short the commands are. */
const LEAST_WIDTH = 40;
const MOST_ROWS = 14;

class Palette extends Menu {
  protected override fit(): Size {
    const { width, height } = super.fit();
    return { width: Math.max(width, LEAST_WIDTH), height: Math.min(height, MOST_ROWS) };
  }
}

/** The help of the binding that is opening the palette, and of the keys that stand for its key. */
function openerHelps(host: Host): (string | undefined)[] {
  const opener = runningBinding();
  if (!opener) return [];
  const aliases = host.commands().filter(({ action }) => {
    return typeof action !== "function" && action.name === opener.key.name;
  });
  return [opener, ...aliases].map(({ help }) => help);
}

/**
 * Lists the bindings in force that have `help`, narrows them as the user types, and runs the one
 * that is chosen, with the focus back where it was. Bind it to a key, such as Ctrl+P: that
 * binding is not listed.
 *
 * ```ts
 * import { keyEvent, Screen, showPalette, Terminal } from "./mod.ts";
 *
 * const terminal = Terminal.headless({ width: 50, height: 8 });
 * const screen = new Screen(terminal);
 * for (const key of ["ctrl+p", "q", "u", "enter"]) terminal.post(keyEvent(key));
 * await screen.loop({
 *   keys: {
 *     "ctrl+p": () => showPalette(screen),
 *     "ctrl+x": { run: () => screen.quit(), help: "quit" },
 *   },
 * });
 * ```
 */
export async function showPalette(screen: Screen, options: PaletteOptions = {}): Promise<void> {
  const { commands = [], title = "Commands" } = options;
  for (const command of commands) {
    const isCommand = typeof command?.help === "string" && typeof command.run === "function";
    if (!isCommand) invalid("command", command, "{ help, run }");
  }
  const host = hostOfScreen(screen);
  const opener = openerHelps(host);
  const actions = actionsOn(host).filter(({ help }) => !opener.includes(help));
  const items = [
    ...actions.map(({ help, keys }) => ({ label: help, hint: keys })),
    ...commands.map(({ help }) => help),
  ];
  const keys = { "ctrl+n": "down", "ctrl+p": "up" };
  const y = host.size.height > MOST_ROWS ? 2 : 0;
  const palette = new Palette({ items, title, keys, y, filterable: "always" });
  const index = await runPopup(screen, palette, undefined, options);
  if (index === null) return;
  if (index >= actions.length) {
    await commands[index - actions.length].run();
    return;
  }
  // Its condition may have turned false while the palette was open.
  actionsOn(host).find(({ help }) => help === actions[index].help)?.run();
}
