// Runs a command on a real pseudo-terminal, from libc, with an emulator as its screen. Linux only.

import { equal } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { Emulator, encode, until } from "./emulator.ts";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const MOD = new URL("../../mod.ts", import.meta.url).href;
export const isLinux = Deno.build.os === "linux";

/** Raising a signal needs no permission from Deno 2.9 on. */
export const canRaise = Deno.version.deno.localeCompare("2.9", "en", { numeric: true }) > 0;

const O_RDWR = 2;
const O_NOCTTY = 0o400;
const O_NONBLOCK = 0o4000;
const O_CLOEXEC = 0o2000000;
const TIOCSWINSZ = 0x5414;
const ECHO = 0o10;
const libc = isLinux && Deno.dlopen("libc.so.6", {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname: { parameters: ["i32"], result: "pointer" },
  open: { parameters: ["buffer", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  ioctl: { parameters: ["i32", "usize", "buffer"], result: "i32" },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
}).symbols;

/** A test that needs a pty. */
export function ptyTest(name, fn, needs = true) {
  Deno.test({ name, fn, ignore: !isLinux || !needs });
}

/** `deno run`, with no way to ask for a permission. */
export function denoRun(...args) {
  return [Deno.execPath(), "run", "--quiet", "--no-prompt", "--no-config", ...args];
}

/** The command that runs source code, which has the library's exports in scope. */
export function program(source, ...flags) {
  const names =
    "Terminal, Screen, List, Progress, PromptHistory, readLine, readYesNo, readPassword, readNumber, select, multiSelect";
  const code = `import * as lib from "${MOD}";\nconst { ${names} } = lib;\n${source}`;
  return denoRun(
    ...flags,
    ...(flags.includes("-A") ? [] : [`--allow-read=${ROOT}`]),
    `data:application/typescript,${encodeURIComponent(code)}`,
  );
}

/** A command as shell words. */
export function quote(command) {
  return command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(" ");
}

export function shell(script) {
  return ["bash", "-c", script];
}

/** An environment that says nothing about the terminal that runs the tests. */
export function environment(extra = {}) {
  const kept = ["PATH", "HOME", "DENO_DIR", "XDG_CACHE_HOME", "SystemRoot", "LOCALAPPDATA", "TEMP"];
  const entries = kept.map((name) => [name, Deno.env.get(name)]).filter(([, value]) => value);
  return {
    ...Object.fromEntries(entries),
    TERM: "xterm-256color",
    DENO_NO_UPDATE_CHECK: "1",
    ...extra,
  };
}

/** Runs a command with pipes for all three streams. */
export async function piped([command, ...args], { input = "", env, cwd = ROOT } = {}) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    clearEnv: true,
    env: environment(env),
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const sent = new Response(input).body.pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await sent;
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

export class Pty extends Emulator {
  #master = libc.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  #slave;
  #timer;
  #unsent = new Uint8Array(0);
  #original;
  #status;

  /** With `answers: false`, the terminal never replies to a query. */
  constructor(command, { width = 80, height = 24, answers = true, env, cwd = ROOT } = {}) {
    super({ width: width || 80, height: height || 24 });
    libc.unlockpt(this.#master);
    const path = Deno.UnsafePointerView.getCString(libc.ptsname(this.#master));
    this.#slave = libc.open(encode(path + "\0"), O_RDWR | O_NOCTTY | O_CLOEXEC);
    this.#setSize(width, height);
    this.#original = this.settings;
    if (answers) this.xterm.onData((reply) => this.type(reply));
    // The leader of a new session takes the first terminal that it opens as its controlling one.
    this.child = new Deno.Command("sh", {
      args: ["-c", 'ulimit -c 0; exec "$@" 0<>"$0" 1>&0 2>&0', path, ...command],
      cwd,
      clearEnv: true,
      env: environment(env),
      detached: true,
      stdin: "null",
      stdout: "null",
      stderr: "null",
    }).spawn();
    this.child.status.then((status) => this.#status = status);
    this.#timer = setInterval(() => this.#transfer(), 2);
  }

  #transfer() {
    const buffer = new Uint8Array(65536);
    for (let moved = true; moved;) {
      const count = Number(libc.read(this.#master, buffer, BigInt(buffer.length)));
      if (count > 0) this.write(buffer.subarray(0, count));
      const sent = this.#unsent.length &&
        Number(libc.write(this.#master, this.#unsent, BigInt(this.#unsent.length)));
      if (sent > 0) this.#unsent = this.#unsent.subarray(sent);
      moved = count > 0 || sent > 0;
    }
  }

  type(text) {
    this.#unsent = new Uint8Array([...this.#unsent, ...encode(text)]);
  }

  #setSize(width, height) {
    libc.ioctl(this.#master, BigInt(TIOCSWINSZ), new Uint16Array([height, width, 0, 0]));
  }

  resize(width, height) {
    this.xterm.resize(width, height);
    this.#setSize(width, height);
  }

  /** The line discipline's settings, as `stty -g` would give them. */
  get settings() {
    const termios = new Uint8Array(128);
    libc.tcgetattr(this.#slave, termios);
    return termios.join();
  }

  get isRaw() {
    return this.settings !== this.#original;
  }

  /** Whether what is typed would show. */
  get echoes() {
    const termios = new Uint32Array(32);
    libc.tcgetattr(this.#slave, termios);
    const localFlags = termios[3];
    return (localFlags & ECHO) > 0;
  }

  get running() {
    return !this.#status;
  }

  /** Waits for the end, and gives the status as a shell would. */
  async exit() {
    await until(() => this.#status, () => this.text);
    this.#transfer();
    return this.#status.code;
  }

  /** Waits for the end, and checks its status and that the terminal has been given back. */
  async restored(status = 0) {
    const found = `status ${await this.exit()}, raw ${this.isRaw}, modes [${this.modes}]`;
    equal(found, `status ${status}, raw false, modes []`, `${found} after:\n${this.text}`);
  }

  async [Symbol.asyncDispose]() {
    try {
      if (this.running) Deno.kill(-this.child.pid, "SIGKILL");
    } catch { /* it has just ended */ }
    await this.child.status;
    clearInterval(this.#timer);
    libc.close(this.#slave);
    libc.close(this.#master);
  }
}
