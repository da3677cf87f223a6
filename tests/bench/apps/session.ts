/** A program on a pseudo-terminal from libc, whose output is read as it comes. Linux only. */

import { XTerm } from "../../support/packages.ts";
import { HEIGHT, WIDTH } from "./scenes.ts";

const O_RDWR = 2;
const O_NOCTTY = 0o400;
const O_CLOEXEC = 0o2000000;
const TIOCSWINSZ = 0x5414n;
/** A program that is silent for this long is taken to hang. */
const PATIENCE_MS = 30_000;

const SYMBOLS = {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname: { parameters: ["i32"], result: "pointer" },
  open: { parameters: ["pointer", "i32"], result: "i32" },
  ioctl: { parameters: ["i32", "usize", "buffer"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize", nonblocking: true },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  close: { parameters: ["i32"], result: "i32" },
} as const;

/** The same terminal for everyone, whatever the benchmark itself runs in. */
function environment(): Record<string, string> {
  const kept = ["HOME", "DENO_DIR", "XDG_CACHE_HOME"].filter((name) => Deno.env.has(name));
  return {
    ...Object.fromEntries(kept.map((name) => [name, Deno.env.get(name)!])),
    TERM: "xterm-256color",
    COLORTERM: "truecolor",
    LANG: "C.UTF-8",
    NODE_ENV: "production",
    DENO_NO_UPDATE_CHECK: "1",
  };
}

export class Session {
  /** When the program was spawned, by `performance.now()`. */
  readonly started: number;
  readonly #library = Deno.dlopen("libc.so.6", SYMBOLS);
  readonly #emulator = new XTerm({ cols: WIDTH, rows: HEIGHT, allowProposedApi: true });
  readonly #buffer = new Uint8Array(1 << 16);
  readonly #master: number;
  readonly #child: Deno.ChildProcess;
  readonly #errors: Promise<string>;
  #isRunning = true;

  constructor(command: readonly string[]) {
    const libc = this.#library.symbols;
    this.#master = libc.posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    libc.unlockpt(this.#master);
    libc.ioctl(this.#master, TIOCSWINSZ, Uint16Array.of(HEIGHT, WIDTH, 0, 0));
    const name = libc.ptsname(this.#master)!;
    // Reading fails while nobody has the other end open, so it is held until the program has ended.
    const slave = libc.open(name, O_RDWR | O_NOCTTY | O_CLOEXEC);
    this.#emulator.onData((reply) => {
      const bytes = new TextEncoder().encode(reply);
      libc.write(this.#master, bytes, BigInt(bytes.length));
    });
    this.started = performance.now();
    this.#child = new Deno.Command("/bin/sh", {
      args: ["-c", 'exec "$@" 0<>"$0" 1>&0', Deno.UnsafePointerView.getCString(name), ...command],
      clearEnv: true,
      env: environment(),
      detached: true,
      stdin: "null",
      stdout: "null",
      stderr: "piped",
    }).spawn();
    this.#errors = this.#child.output().then(({ stderr }) => {
      this.#isRunning = false;
      libc.close(slave);
      return new TextDecoder().decode(stderr);
    });
  }

  /** The next output, valid until the next call; undefined once the program has ended. */
  async read(): Promise<Uint8Array | undefined> {
    const timer = setTimeout(() => this.#kill(), PATIENCE_MS);
    const size = BigInt(this.#buffer.length);
    const count = Number(await this.#library.symbols.read(this.#master, this.#buffer, size));
    clearTimeout(timer);
    return count > 0 ? this.#buffer.subarray(0, count) : undefined;
  }

  /** Gives output to the emulator, which answers the program's queries. */
  show(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.#emulator.write(bytes, resolve));
  }

  /** The text on the emulator's screen. */
  get rows(): string[] {
    const buffer = this.#emulator.buffer.active;
    return Array.from({ length: HEIGHT }, (_, y) => {
      return buffer.getLine(buffer.baseY + y)!.translateToString().trimEnd();
    });
  }

  /** What the program wrote to stderr, once it has ended. */
  errors(): Promise<string> {
    return this.#errors;
  }

  #kill(): void {
    if (this.#isRunning) this.#child.kill("SIGKILL");
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#kill();
    await this.#errors;
    this.#library.symbols.close(this.#master);
    this.#library.close();
    this.#emulator.dispose();
  }
}
