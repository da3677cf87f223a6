// Runs a command in real tmux, on a server of its own.

import { until } from "./emulator.ts";
import { environment, isLinux, quote, ROOT } from "./pty.ts";

/** Whether a command is on the PATH. */
export function isInstalled(command) {
  if (!isLinux) return false;
  return new Deno.Command("sh", { args: ["-c", 'command -v "$0"', command] }).outputSync().success;
}

/** A test that is skipped where tmux, or another command that it `needs`, is absent. */
export function tmuxTest(name, fn, needs = []) {
  Deno.test({ name, fn, ignore: !["tmux", ...needs].every(isInstalled) });
}

const CONFIGURATION = `
set -g status off
set -g history-limit 100000
set -g escape-time 0
`;

/** One pane. It stays open after the command has ended. Disposing of it ends the server. */
export class Tmux {
  #folder = Deno.makeTempDirSync();
  #env;

  constructor(command, { width = 80, height = 24, env, cwd = ROOT } = {}) {
    this.#env = environment({ LANG: "C.UTF-8", SHELL: "/bin/sh", ...env });
    const configuration = `${this.#folder}/configuration`;
    Deno.writeTextFileSync(configuration, CONFIGURATION);
    // A file, since tmux limits the length of a command. The trap lets it outlive Ctrl+C.
    const script = `${this.#folder}/script`;
    const status = quote([`${this.#folder}/status`]);
    Deno.writeTextFileSync(script, `trap : INT\n${quote(command)}\necho $? >${status}\nexec cat\n`);
    const size = ["-x", width, "-y", height];
    this.run("-f", configuration, "new-session", "-d", ...size, "-c", cwd, "sh", script);
  }

  /** Runs a tmux command, and gives what it printed. */
  run(...args) {
    const { success, stdout, stderr } = new Deno.Command("tmux", {
      args: ["-u", "-S", `${this.#folder}/socket`, ...args.map(String)],
      clearEnv: true,
      env: this.#env,
    }).outputSync();
    if (!success) throw new Error(`tmux ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout);
  }

  /** Sends the bytes of `text` as they are. */
  type(text) {
    const bytes = Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16));
    this.run("send-keys", "-H", ...bytes);
  }

  /** tmux rewraps at once, and may tell the command up to a quarter of a second later. */
  resize(width, height) {
    this.run("resize-window", "-x", width, "-y", height);
  }

  #capture(...flags) {
    const text = this.run("capture-pane", "-p", ...flags).replace(/ +$/gm, "").trimEnd();
    return text === "" ? [] : text.split("\n");
  }

  /** The screen's rows, without the blank ones at the end. */
  get rows() {
    return this.#capture();
  }

  /** The scrollback and the screen. */
  get history() {
    return this.#capture("-S", "-");
  }

  /** The same, with the rows that tmux wrapped joined again. */
  get lines() {
    return this.#capture("-S", "-", "-J");
  }

  get text() {
    return this.rows.join("\n");
  }

  get cursor() {
    const [x, y] = this.run("display-message", "-p", "#{cursor_x} #{cursor_y}").split(" ");
    return { x: Number(x), y: Number(y) };
  }

  /** Waits until the screen holds the text or matches the pattern. */
  see(wanted) {
    const shown = () =>
      typeof wanted === "string" ? this.text.includes(wanted) : wanted.test(this.text);
    return until(shown, () => `Wanted ${wanted} in:\n${this.text}`);
  }

  /** Waits for the command to end, and gives its status. */
  async exit() {
    const status = () => Deno.readTextFile(`${this.#folder}/status`).catch(() => "");
    await until(status, () => this.text);
    return Number(await status());
  }

  [Symbol.dispose]() {
    this.run("kill-server");
    Deno.removeSync(this.#folder, { recursive: true });
  }
}
