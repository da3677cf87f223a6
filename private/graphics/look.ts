import { ASSUMED, type Capabilities } from "../terminal/capabilities.ts";
import type { Theme } from "../theme/theme.ts";

/** What a widget's terminal can do. */
export function capabilitiesOf(widget: object): Capabilities {
  return { ...ASSUMED, unicode: (widget as { theme: Theme }).theme.border !== "ascii" };
}
