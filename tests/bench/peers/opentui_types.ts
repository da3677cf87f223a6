/** What the runner uses of `@opentui/core`, so that type checks do not need it installed. */

type Rgba = { readonly buffer: Uint16Array };

interface FrameBufferRenderable {
  left: number;
  top: number;
  frameBuffer: {
    clear(bg: Rgba): void;
    drawText(text: string, x: number, y: number, fg: Rgba, bg: Rgba, attributes: number): void;
  };
}

interface Session {
  context: unknown;
  session: unknown;
  renderLib: { sessionDrainStdout(context: unknown, session: unknown): number };
  idle(): Promise<void>;
}

interface Renderer {
  root: { add(child: FrameBufferRenderable): void };
  nativeScene: {
    driver: Session;
    paint(deltaTime: number, options: () => object): void;
    commit(): number;
    cancelFrame(): void;
  };
  pause(): void;
  destroy(): void;
}

export interface OpenTui {
  createCliRenderer(config: object): Promise<Renderer>;
  FrameBufferRenderable: new (renderer: Renderer, options: object) => FrameBufferRenderable;
  RGBA: {
    fromHex(hex: string): Rgba;
    fromIndex(index: number): Rgba;
    defaultForeground(): Rgba;
    defaultBackground(): Rgba;
  };
  TextAttributes: { NONE: number; BOLD: number };
}
