// deno-lint-ignore-file no-import-prefix
// Making keys, and reading those that the user names.

import type { ParsedKey } from "npm:@types/ssh2@1.15.6";
// @ts-types="npm:@types/ssh2@1.15.6"
import ssh2 from "npm:ssh2@1.17.0";

const MAX_FILE_BYTES = 1 << 20;

/** A new key: its two halves as OpenSSH writes them, and the public one parsed. */
export function makeKey(): { private: string; public: string; parsed: ParsedKey } {
  for (;;) {
    const pair = ssh2.utils.generateKeyPairSync("ed25519");
    const parsed = ssh2.utils.parseKey(pair.public);
    // ssh2 spoils the one key in 256 that starts with a zero byte.
    const isSound = !(ssh2.utils.parseKey(pair.private) instanceof Error);
    if (isSound && !(parsed instanceof Error)) return { ...pair, parsed };
  }
}

/** The public keys in a file such as `id_ed25519.pub` or `authorized_keys`. */
export function readKeys(path: string): ParsedKey[] {
  const keys: ParsedKey[] = [];
  for (const [index, line] of readLines(path).entries()) {
    if (line === "" || line.startsWith("#")) continue;
    // A line with options is refused too: to pass over `from=` would let in more than it says.
    const key = ssh2.utils.parseKey(line.split(/\s+/, 2).join(" "));
    if (key instanceof Error) {
      throw new Error(`line ${index + 1} is not a plain Ed25519, ECDSA or RSA public key`);
    }
    keys.push(key);
  }
  if (keys.length === 0) throw new Error("it has no keys");
  return keys;
}

function readLines(path: string): string[] {
  const { isFile, size } = Deno.statSync(path);
  if (!isFile) throw new Error("it is not a file");
  if (size > MAX_FILE_BYTES) throw new Error(`it has over ${MAX_FILE_BYTES} bytes`);
  const text = Deno.readTextFileSync(path);
  if (text.includes("\0")) throw new Error("it is UTF-16 or binary: save it as UTF-8");
  return text.split(/\r\n?|\n/).map((line) => line.trim());
}
