// What programs that extend Widget, or one of the library's widgets, rely on.

import { assert, assertEquals } from "@std/assert";
import {
  Dialog,
  Form,
  List,
  Panel,
  ProgressBar,
  Screen,
  StatusLine,
  Table,
  TextField,
  TextView,
  Widget,
} from "../../mod.ts";
import { app, FULL, keys, mouse } from "../support/app.ts";
import { connect } from "../support/emulator.ts";

const LIKELY_NAMES = keys(
  "children child parent label size render layout measure content screen host id name state " +
    "update dirty node root area rect visible focus style text data width height x y",
);

const BUILT_IN = [
  [List, { items: ["a", "b"] }],
  [Table, { columns: [{ title: "n", cell: String }], rows: [1, 2] }],
  [TextView, { lines: ["a", "b"] }],
  [TextField, { value: "a" }],
  [Form, { fields: [{ name: "a", label: "A" }], buttons: [{ label: "OK" }] }],
  [Dialog, { text: "a", buttons: ["Yes", "No"] }],
  [Panel, { text: "a" }],
  [StatusLine, { text: "a" }],
  [ProgressBar, { value: 0.5 }],
];

class Label extends Widget {
  value = "a";
  draw(content) {
    content.print(0, 0, this.value);
  }
}

/** What a widget shows and gives for a few events in the loop. */
async function exercise(widget) {
  using test = app(40, 8, widget);
  test.screen.loop();
  await test.send("down", "x", "tab", mouse(20, 4));
  return [test.rows(), widget.value, widget.bounds];
}

for (const [Base, options] of [[Label, { border: true }], ...BUILT_IN]) {
  Deno.test(`a subclass of ${Base.name} may have members under likely names`, async () => {
    const widget = new (class extends Base {})(options);
    const touched = [];
    for (const name of LIKELY_NAMES) {
      assert(!(name in widget), `${Base.name} has a member "${name}"`);
      const touch = () => touched.push(name);
      Object.defineProperty(widget, name, { get: touch, set: touch });
    }
    assertEquals(await exercise(widget), await exercise(new Base(options)));
    assertEquals(touched, []);
  });
}

Deno.test("a user's widget may have options under likely names", async () => {
  const own = {
    children: [1],
    parent: 2,
    label: 3,
    size: 4,
    content: 5,
    gap: 6,
    align: 7,
    grow: 8,
  };
  const widget = new Label({ border: true, onChange: () => assert(false, "called"), ...own });
  assertEquals(await exercise(widget), await exercise(new Label({ border: true })));
  for (const [name, value] of Object.entries(own)) assertEquals(widget.options[name], value);
});

for (const [Base, options] of BUILT_IN) {
  Deno.test(`a subclass of ${Base.name} draws over what it inherits, on every frame`, () => {
    class Marked extends Base {
      mark = "1";
      draw(content) {
        const cursor = super.draw(content);
        content.print(0, 0, this.mark);
        return cursor;
      }
    }
    const look = { ...options, ...FULL, border: false, padding: 0, shadow: false };
    using plain = app(30, 4, new Base(look));
    const widget = new Marked(look);
    using test = app(30, 4, widget);
    for (const mark of ["1", "2"]) {
      widget.mark = mark;
      assertEquals(test.rows().join("\n"), mark + plain.rows().join("\n").slice(1));
    }
    assertEquals(test.screen.snapshot().cursor, plain.screen.snapshot().cursor);
  });

  Deno.test(`a subclass of ${Base.name} sees each key first, and may keep it`, async () => {
    const seen = [];
    class Guarded extends Base {
      respond(event) {
        seen.push(event.name);
        return event.name !== "f1" || super.respond(event);
      }
    }
    const widget = new Guarded({ ...options, focusable: true });
    const before = widget.value;
    using test = app(40, 8, widget);
    test.screen.loop({ onEvent: (event) => seen.push(`left ${event.name}`) });
    await test.send(keys("down right x enter f1"));
    assertEquals([seen.join(), widget.value], ["down,right,x,enter,f1,left f1", before]);
  });

  Deno.test(`a subclass of ${Base.name} may add to the size that it fits`, () => {
    class Taller extends Base {
      extra = 0;
      fit(limit) {
        const { width, height } = super.fit(limit);
        return { width, height: Math.min(height, 5) + this.extra };
      }
    }
    const widget = new Taller(options);
    using test = app(60, 20, widget);
    test.rows();
    const before = widget.bounds.height;
    widget.extra = 2;
    test.rows();
    assertEquals(widget.bounds.height, before + 2);
  });

  Deno.test(`a subclass of ${Base.name} may refuse to be submitted`, () => {
    class Stubborn extends Base {
      accept() {
        return false;
      }
    }
    assertEquals(new Stubborn(options).handle("enter").status, "open");
  });
}

Deno.test("a subclass's value is what is submitted", () => {
  class Named extends List {
    get value() {
      return this.items[this.current];
    }
  }
  assertEquals(new Named({ items: ["a", "b"] }).handle(keys("down enter")).value, "b");
});

Deno.test("a subclass's submit and cancel are called for Enter and Escape", () => {
  const called = [];
  class Watched extends Label {
    submit() {
      called.push("submit");
    }
    cancel() {
      called.push("cancel");
    }
  }
  new Watched({}).handle(keys("enter escape"));
  assertEquals(called, ["submit", "cancel"]);
});

Deno.test("draw gets a blank window of the content's size, on every frame", () => {
  const seen = [];
  class Probe extends Label {
    draw(content) {
      const { width, height } = this.contentSize;
      seen.push([content.width, content.height, width, height, content.toString().trim()]);
      content.fill("x");
    }
  }
  using test = app(12, 5, new Probe({ border: true, padding: 1 }));
  test.screen.refresh();
  test.screen.refresh();
  assertEquals(seen, Array(2).fill([8, 3, 8, 3, ""]));
});

Deno.test("fit is given the room inside the frame", () => {
  class Half extends Label {
    fit({ width, height }) {
      return { width: width / 2, height: height / 2 };
    }
  }
  using test = app(24, 10, new Half({ border: true, padding: 1, x: 0, y: 0 }));
  assertEquals(test.screen.focus.bounds, { x: 0, y: 0, width: 14, height: 6 });
});

Deno.test("respond gets the mouse in the content's cells, and a drag beyond them", async () => {
  const seen = [];
  class Probe extends Label {
    respond({ action, x, y }) {
      return seen.push(`${action} ${x},${y}`) > 0;
    }
  }
  using test = app(20, 9, new Probe({ border: true, padding: 1, x: 3, y: 2, width: 8, height: 4 }));
  test.screen.loop();
  await test.send(mouse(6, 4), mouse(0, 0, "drag"), mouse(19, 8, "release"), mouse(19, 8));
  assertEquals(seen, ["press 1,1", "drag -5,-3", "release 14,5"]);
});

Deno.test("a widget that is run gets the program's events, and resizes", async () => {
  const seen = [];
  class Probe extends Label {
    respond(event) {
      return seen.push(event.type) > 0;
    }
  }
  using test = app(20, 9);
  test.screen.run(new Probe({}));
  await test.send({ type: "user", data: 1 });
  test.terminal.resize({ width: 9, height: 3 });
  await test.send();
  assertEquals(seen, ["user", "resize"]);
});

Deno.test("the point that draw returns is the cursor, unless it is outside the content", async () => {
  class Pointing extends Label {
    at = { x: 1, y: 0 };
    draw() {
      return this.at;
    }
  }
  await using link = await connect({ width: 20, height: 9, fullscreen: true });
  const screen = new Screen(link.terminal);
  const widget = screen.add(new Pointing({ border: true, x: 3, y: 2, width: 5, height: 3 }));
  screen.refresh();
  assertEquals(link.emulator.cursor, { x: 5, y: 3 });
  widget.at = { x: 3, y: 0 };
  screen.refresh();
  assert(link.emulator.modes.includes("hidden"));
});

Deno.test("redraw shows a change that no event caused", async () => {
  await using link = await connect({ width: 9, height: 1, fullscreen: true });
  const screen = new Screen(link.terminal);
  const label = screen.add(new Label({}));
  screen.loop();
  await screen.idle();
  label.value = "changed";
  label.redraw();
  await link.emulator.see("changed");
});

Deno.test("a user's widget may pass events to a widget that it holds", async () => {
  class Wrapper extends Label {
    inner = new TextField();
    respond(event) {
      const { handled } = this.inner.handle(event);
      this.value = this.inner.value;
      return handled === true;
    }
  }
  using test = app(9, 1);
  const answer = test.screen.run(new Wrapper({}));
  await test.send(keys("o k enter"));
  assertEquals(await answer, "ok");
});

Deno.test("draw is not called where the frame leaves no room", () => {
  const widths = [];
  class Probe extends Label {
    draw(content) {
      widths.push(content.width);
    }
  }
  using test = app(
    9,
    3,
    new Probe({ border: true, width: 2 }),
    new Probe({ border: true, width: 3 }),
  );
  test.screen.refresh();
  assertEquals(widths, [1]);
});
