import { join } from "node:path";

/** A temporary folder, which disposing of removes. */
export function folder() {
  const root = Deno.realPathSync(Deno.makeTempDirSync());
  const path = (name) => join(root, name);
  return {
    root,
    path,
    /** Writes a file, and returns its path. */
    write(name, content) {
      Deno.writeFileSync(
        path(name),
        typeof content === "string" ? new TextEncoder().encode(content) : content,
      );
      return path(name);
    },
    read: (name) => Deno.readTextFileSync(path(name)),
    names: () => [...Deno.readDirSync(root)].map(({ name }) => name).sort(),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}
