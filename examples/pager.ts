// A pager for a file, a pipe or a command, in colour.
//
//   deno run --allow-read examples/pager.ts FILE
//   ls --color=always | deno run --allow-read=/dev/tty examples/pager.ts
//   deno run --allow-run examples/pager.ts -- git log --color

import { isTerminal, Screen, StatusLine, Terminal, TextView } from "../mod.ts";

const command = Deno.args[0] === "--" ? Deno.args.slice(1) : undefined;
const path = command ? undefined : Deno.args[0];
const name = command?.join(" ") ?? path ?? "standard input";

const view = new TextView({
  border: false,
  y: 0,
  height: "100%-1",
  wrap: true,
  follow: false,
  maxLines: path ? undefined : 1_000_000,
});
const status = new StatusLine({ text: name });

/** Starts filling the view. It shows its own failures. */
function fill(signal: AbortSignal): Promise<unknown> {
  if (command) return view.run(command, { signal });
  if (path) return Promise.resolve();
  return view.read(Deno.stdin.readable, { signal });
}

async function page(): Promise<void> {
  if (path) await view.load(path, { colors: true });
  await using terminal = await Terminal.open({ fullscreen: true, mouse: true });
  const screen = new Screen(terminal);
  const stop = new AbortController();
  screen.add(view);
  screen.add(status);
  screen.layout = () => {
    const follow = view.options.follow ? "following" : "t tail";
    const keys = screen.width < 80 ? "" : `/ search  n next  w wrap  ${follow}  `;
    status.set({ right: `line ${view.top + 1}   ${keys}q quit` });
  };
  const filling = fill(stop.signal).catch(() => {});
  await screen.loop({
    keys: {
      q: () => screen.quit(),
      j: () => view.handle("down"),
      k: () => view.handle("up"),
      t: () => {
        view.set({ follow: !view.options.follow });
        view.top = Infinity;
      },
    },
  });
  stop.abort();
  await filling;
}

const hasSource = command ? command.length > 0 : Boolean(path) || !isTerminal("stdin");
if (!hasSource) {
  console.error("Usage: pager FILE, COMMAND | pager, or pager -- COMMAND [ARGUMENT...]");
  Deno.exit(2);
}
try {
  await page();
} catch (error) {
  console.error((error as Error).message);
  Deno.exit(1);
}
Deno.exit(); // a read of a silent pipe cannot be called off
