// Colours, styles and Unicode, printed with console.log. Try it with NO_COLOR=1, or into a pipe.
//
//   deno run --allow-env examples/colors.ts     (without the flag, 256 colours are assumed)

import {
  align,
  type ColorName,
  palette,
  rgb,
  span,
  type Style,
  type StyledText,
  textWidth,
  toAnsi,
} from "../base.ts";

function row(label: string, parts: StyledText): void {
  console.log(toAnsi(align(label, 9), { dim: true }) + toAnsi(parts));
}

const names = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;
const bright = (name: string): ColorName =>
  `bright${name[0].toUpperCase()}${name.slice(1)}` as ColorName;
row("Named", names.map((name) => span(align(name, 8), { fg: name })));
row("", names.map((name) => span(" ".repeat(8), { bg: name })));
row("Bright", names.map((name) => span(" ".repeat(8), { bg: bright(name) })));

for (let start = 16; start < 256; start += 60) {
  row(
    start === 16 ? "Palette" : "",
    Array.from({ length: 60 }, (_, x) => span(" ", { bg: palette(start + x) })),
  );
}
row("RGB", Array.from({ length: 64 }, (_, x) => span(" ", { bg: rgb(255 - x * 4, 96, x * 4) })));

const attributes = ["bold", "dim", "italic", "underline", "blink", "reverse", "strike", "overline"];
row("Styles", attributes.flatMap((name) => [span(name, { [name]: true }), " "]));
const fancy: Record<string, Style> = {
  double: { underline: "double" },
  curly: { underline: "curly", underlineColor: "red" },
  link: { link: "https://example.com", underline: true },
};
row("", Object.entries(fancy).flatMap(([name, style]) => [span(name, style), " "]));

for (const [index, text] of ["Hello", "你好，世界", "cafe\u0301", "🇳🇴 👍🏽 👩‍🚀 ❤️"].entries()) {
  row(index === 0 ? "Widths" : "", `${align(text, 14)}${textWidth(text)} columns`);
}
