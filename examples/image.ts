// deno-lint-ignore-file no-import-prefix
// Shows a PNG or JPEG file: as pixels where the terminal can, and in half blocks elsewhere.
//
//   deno run --allow-read examples/image.ts FILE [kitty | sixel | blocks]

import { Buffer } from "node:buffer";
import jpeg from "npm:jpeg-js@0.4.4";
import { PNG } from "npm:pngjs@7.0.0";
import { Image, type ImageProtocol, type Pixels } from "../graphics.ts";
import {
  isTerminal,
  KeyHelp,
  messageDialog,
  renderText,
  rows,
  Screen,
  Terminal,
  toAnsi,
} from "../mod.ts";

const MAX_MEGAPIXELS = 64;
const PNG_SIGNATURE = 0x89504e47;
const JPEG_SIGNATURE = 0xffd8;

function decodeAs(format: string, run: () => Pixels): Pixels {
  try {
    return run();
  } catch (error) {
    throw new Error(`it cannot be decoded as ${format} (${(error as Error).message})`);
  }
}

function decode(file: Buffer): Pixels {
  if (file.length >= 24 && file.readUint32BE(0) === PNG_SIGNATURE) {
    // A small file can claim any size, and the decoder would take the memory for it.
    const megapixels = file.readUint32BE(16) * file.readUint32BE(20) / 1e6;
    if (megapixels > MAX_MEGAPIXELS) throw new Error(`it has over ${MAX_MEGAPIXELS} megapixels`);
    return decodeAs("PNG", () => PNG.sync.read(file));
  }
  if (file.length >= 2 && file.readUint16BE(0) === JPEG_SIGNATURE) {
    const limits = { maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 2048 };
    return decodeAs("JPEG", () => jpeg.decode(file, { useTArray: true, ...limits }));
  }
  throw new Error("it is neither PNG nor JPEG");
}

async function show(image: Image, path: string): Promise<void> {
  await using terminal = await Terminal.open({ fullscreen: true });
  const screen = new Screen(terminal);
  const { width, height } = image.options.pixels;
  const about = () => messageDialog(screen, `${path}\n${width}x${height} pixels`);
  screen.add(rows([image, [new KeyHelp(), 1]]));
  await screen.loop({
    keys: {
      i: { run: about, help: "information" },
      q: { run: () => screen.quit(), help: "quit" },
    },
  });
}

const [path, protocol] = Deno.args;
if (!path) {
  console.error("Usage: image FILE [kitty | sixel | blocks]");
  Deno.exit(2);
}
try {
  const pixels = decode(Buffer.from(await Deno.readFile(path)));
  const image = new Image({ pixels, protocol: protocol as ImageProtocol | undefined });
  if (isTerminal("stdout")) await show(image, path);
  else console.log(renderText(image));
} catch (error) {
  // toAnsi keeps a file's name from acting on the terminal.
  console.error(toAnsi(`Cannot show ${path}: ${(error as Error).message}`));
  Deno.exit(1);
}
