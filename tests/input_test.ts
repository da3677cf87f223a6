import { assert, assertEquals, assertThrows } from "@std/assert";
import { InputDecoder, keyEvent } from "../input.ts";
import { encode } from "./support/emulator.ts";
import { fc } from "./support/packages.ts";
import { slowTest } from "./support/quick.ts";

function decode(...chunks) {
  const decoder = new InputDecoder();
  const events = chunks.flatMap((chunk) =>
    chunk === FLUSH
      ? decoder.flush()
      : decoder.decode(typeof chunk === "string" ? encode(chunk) : Uint8Array.from(chunk))
  );
  return [...events, ...decoder.flush()];
}
const FLUSH = Symbol("flush");
const names = (...chunks) => decode(...chunks).map((event) => event.name ?? event.type).join(" ");

/** Bytes, with ^ for ESC, and the keys that they are. */
const DIALECTS = {
  "plain bytes": {
    "aG$é😀": "a G $ é 😀",
    " \r\t\x7f": "space enter tab backspace",
    "\x00\x01\x08\n\x1c\x1f": "ctrl+space ctrl+a ctrl+h ctrl+j ctrl+\\ ctrl+_",
    "^": "escape",
    "^^": "escape escape",
    "^a^G^é^$": "alt+a alt+shift+g alt+é alt+$",
    "^\r^\x7f^\x01": "alt+enter alt+backspace ctrl+alt+a",
    "^[": "alt+[",
    "^O": "alt+shift+o",
    "^P": "alt+shift+p",
    "^]": "alt+]",
    "^Xok\r": "alt+shift+x o k enter",
    "^_^Pa": "alt+_ alt+shift+p a",
  },
  "xterm, VTE and Windows Terminal": {
    "^[A^OB^[H^OF^[E": "up down home end center",
    "^[1;5C^[1;6A^[1;9D": "ctrl+right ctrl+shift+up meta+left",
    "^[Z": "shift+tab",
    "^[2~^[3;3~^[5~^[6;5~": "insert alt+delete pageup ctrl+pagedown",
    "^OP^[1;2Q^[1;5R^[15~^[24;2~": "f1 shift+f2 ctrl+f3 f5 shift+f12",
    "^OM^Oq^Ok": "enter 1 +",
  },
  "tmux and screen": { "^[1~^[4~": "home end" },
  "rxvt and PuTTY": {
    "^[7~^[8~^[11~^[34~": "home end f1 f20",
    "^[a^Od": "shift+up ctrl+left",
    "^[3$x^[7@": "shift+delete x ctrl+shift+home",
    "^^[A^^OP": "alt+up alt+f1",
  },
  "the Linux console": { "^[[A^[[E^[G": "f1 f5 center" },
  "Konsole": { "^O2P^O1;5S": "shift+f1 ctrl+f4" },
  "modifyOtherKeys": {
    "^[27;2;13~^[27;5;105~^[27;5;9~": "shift+enter ctrl+i ctrl+tab",
    "^[27;6;43~^[27;4;71~^[27;5;65~": "ctrl++ alt+shift+g ctrl+a",
    "^[27;2;65~^[27;2;36~": "A $",
  },
  "kitty": {
    "^[13;2u^[105;5u^[27u^[127;3u": "shift+enter ctrl+i escape alt+backspace",
    "^[61:43;6u^[103:71;4u^[52:36;4u": "ctrl++ alt+shift+g alt+$",
    "^[97;69u^[97;65u^[97;2u^[97;129u": "ctrl+a A A a",
    "^[1089::99;5u^[97;9u": "ctrl+c meta+a",
    "^[57376u^[57387u^[57414u^[57400u^[57427~^[13~": "f13 f24 enter 1 center f3",
    "^[57441;2u^[57358u": "",
    "^[50;2;64u^[0;;233u": "@ é",
    "^[57409;129;44u^[57409;129u^[57410;;247u^[57409;5;44u": ", . ÷ ctrl+.",
    "^[32;;180u^[32;;32u^[32;2;32u^[57414;;13u": "´ space shift+space enter",
  },
  "unknown sequences and replies": {
    "a^[99;99Xb^[?62;4cc^[?2026;2$yd^[12;40Re^[201~": "a b c d e",
    "^]11;rgb:0/0/0\x07a^P>|x^\\b^_Gi=1^\\c^Xsos^\\": "a b c",
    "^[1;^[A": "up",
  },
};

for (const [dialect, cases] of Object.entries(DIALECTS)) {
  Deno.test(`keys: ${dialect}`, () => {
    for (const [bytes, expected] of Object.entries(cases)) {
      assertEquals([bytes, names(bytes.replaceAll("^", "\x1b"))], [bytes, expected]);
    }
  });
}

Deno.test("rxvt's Ctrl suffix", () => assertEquals(names("\x1b[5^"), "ctrl+pageup"));

Deno.test("a key's fields", () => {
  const fields = {
    type: "key",
    ctrl: false,
    alt: false,
    shift: false,
    meta: false,
    action: "press",
  };
  assertEquals(decode("G \x1b[1;6A"), [
    { ...fields, name: "G", key: "G", text: "G" },
    { ...fields, name: "space", key: "space", text: " " },
    { ...fields, name: "ctrl+shift+up", key: "up", text: "", ctrl: true, shift: true },
  ]);
  assertEquals(
    decode("\x1b[97;1:2;97u\x1b[97;1:3u\x1b[1;1:3A").map((
      { name, action, text },
    ) => [name, action, text]),
    [["a", "repeat", "a"], ["a", "release", ""], ["up", "release", ""]],
  );
});

Deno.test("keyEvent spells names one way, and refuses wrong ones", () => {
  assertEquals(
    ["shift+ctrl+up", "ctrl++", "alt+G", "shift+g", "+"].map((name) => keyEvent(name).name),
    ["ctrl+shift+up", "ctrl++", "alt+shift+g", "G", "+"],
  );
  for (const name of ["", "esc", "Ctrl+a", "f25", "\x1b"]) {
    assertThrows(() => keyEvent(name), RangeError, "key name");
  }
});

Deno.test("mouse, focus and resize", () => {
  const mice = (...chunks) =>
    decode(...chunks).map((event) => `${event.button} ${event.action} ${event.x},${event.y}`);
  assertEquals(
    mice(
      "\x1b[<0;12;7M\x1b[<32;13;7M\x1b[<0;13;7m\x1b[<35;300;1M\x1b[<65;1;1M\x1b[<66;1;1M\x1b[<128;1;1M",
    ),
    [
      "left press 11,6",
      "left drag 12,6",
      "left release 12,6",
      "none move 299,0",
      "wheeldown wheel 0,0",
      "wheelleft wheel 0,0",
      "back press 0,0",
    ],
  );
  assertEquals(mice([27, 91, 77, 34, 232, 33], [27, 91, 77, 35, 232, 33]), [
    "right press 199,0",
    "right release 199,0",
  ]);
  assertEquals(decode("\x1b[<28;1;1M").map(({ ctrl, alt, shift }) => [ctrl, alt, shift]), [[
    true,
    true,
    true,
  ]]);
  assertEquals(decode("\x1b[I\x1b[O\x1b[48;30;100;0;0t"), [{ type: "focus", focused: true }, {
    type: "focus",
    focused: false,
  }, { type: "resize", width: 100, height: 30 }]);
  assertEquals(names("\x1b\x1b[<0;1;1M"), "escape mouse");
});

Deno.test("UTF-8 cut across reads, and invalid UTF-8", () => {
  assertEquals(names([0xc3], [0xb1, 0xc3], FLUSH, [0xbc]), "ñ ü");
  assertEquals(
    names([0xff, 0xe2, 0x82, 0x61, 0xc0, 0x80, 0xc2, 0x9b]),
    "\ufffd \ufffd a \ufffd \ufffd \ufffd",
  );
});

Deno.test("a paste is one event, whatever it holds", () => {
  assertEquals(decode("\x1b[200~one\rtwo\r\n\x1b[A\x1b[20", FLUSH, "1~x"), [{
    type: "paste",
    text: "one\ntwo\n\x1b[A",
  }, keyEvent("x")]);
});

slowTest("a 10 MB paste arrives whole; past the limit the rest is dropped, and not typed", () => {
  const megabyte = encode("x".repeat(1 << 20)),
    paste = (count) => {
      const decoder = new InputDecoder();
      return [encode("\x1b[200~"), ...Array(count).fill(megabyte), encode("\x1b[201~y")].flatMap((
        bytes,
      ) => decoder.decode(bytes))
        .map(({ text, truncated }) => [text.length, truncated]);
    };
  assertEquals(paste(10), [[10 << 20, undefined], [1, undefined]]);
  assertEquals(paste(34), [[32 << 20, true], [1, undefined]]);
});

Deno.test("an endless sequence is dropped, and decoding recovers", () => {
  const long = Array(100).fill("1".repeat(1000));
  assertEquals(names("\x1b[", ...long, "Aok"), "o k");
  assertEquals(names("\x1b]", ...long, "\x1b", "\\ok"), "o k");
  assertEquals(names("\x1bPq", ...long, "\x1b[A"), "up");
  assertEquals(names("\x1b]", ...long, FLUSH, "ok"), "o k");
});

Deno.test("a sequence that stalls is finished if it can be, and swallows no key if not", () => {
  assertEquals(names("\x1b[<0;1", FLUSH, "2;7M"), "mouse");
  assertEquals(names("\x1b]11;rgb:00", FLUSH, "/00/00\x07a"), "a");
  assertEquals(names("\x1b[1;", FLUSH, "hi"), "h i");
  assertEquals(names("\x1b]11;", FLUSH, "hi"), "h i");
});

Deno.test("any bytes decode, and to the same events however they are cut", async () => {
  const pieces = [
    "\x1b",
    "\x1b[",
    "\x1bO",
    "\x1b]",
    "\x1bP",
    "\x1b\\",
    "\x1b[200~",
    "\x1b[201~",
    "\x1b[<",
    "\x1b[M",
    "1;5",
    "27;",
    "😀",
    ..."[AMmuRt~$;:1\x07\r",
  ];
  const piece = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(...pieces).map((text) => [...encode(text)]) },
    { weight: 10, arbitrary: fc.array(fc.nat(255), { maxLength: 3 }) },
    {
      weight: 1,
      arbitrary: fc.integer({ min: 4085, max: 4100 }).map((length) => Array(length).fill(0x31)),
    },
  );
  await fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 12 }),
      fc.array(fc.nat(), { maxLength: 12 }),
      (pieces, cuts) => {
        const bytes = pieces.flat(),
          points = [
            0,
            ...cuts.map((cut) =>
              cut % 2 ? cut % (bytes.length + 1) : Math.max(0, bytes.length - cut % 12)
            ).sort((a, b) => a - b),
            bytes.length,
          ];
        const whole = decode(bytes);
        assertEquals(
          decode(...points.slice(1).map((end, index) => bytes.slice(points[index], end))),
          whole,
        );
        assert(
          whole.every((event) => event.type !== "key" || !/[\0-\x1f\x7f-\x9f]/.test(event.text)),
        );
      },
    ),
    { seed: 4, numRuns: 5000 },
  );
});
