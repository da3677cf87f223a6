// What the tests of the tree share.

import { Panel, Widget } from "../../mod.ts";

export const text = (text, options = {}) => new Panel({ text, ...options });

/** A program's own widget, which counts what it is asked. */
export class Probe extends Widget {
  value = "";
  draws = 0;
  fits = 0;
  events = [];
  uses = () => false;

  constructor(size = { width: 3, height: 1 }, options = {}) {
    super(options);
    this.wanted = size;
  }

  fit() {
    this.fits++;
    return this.wanted;
  }

  respond(event) {
    this.events.push(event.type === "mouse" ? `${event.action} ${event.x},${event.y}` : event.name);
    return this.uses(event);
  }

  draw(content) {
    this.draws++;
    content.print(0, 0, this.value);
  }
}

/** An area as "x,y widthxheight". */
export function place({ bounds: { x, y, width, height } }) {
  return `${x},${y} ${width}x${height}`;
}
