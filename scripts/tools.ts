// What the scripts share.

/** The project's folder. */
export const ROOT: URL = new URL("../", import.meta.url);

/** A command for the Deno that is running, in the project's folder. */
export function deno(args: string[], options: Deno.CommandOptions = {}): Deno.Command {
  return new Deno.Command(Deno.execPath(), { args, cwd: ROOT, ...options });
}

/** Runs Deno with its output showing, and ends this script too if it fails. */
export async function runDeno(...args: string[]): Promise<void> {
  const { code } = await deno(args).spawn().status;
  if (code !== 0) Deno.exit(code);
}

/** Whether this script's arguments say where its result goes. */
export function outputIsNamed(): boolean {
  return Deno.args.some((arg) => /^(-o|--output)(=|$)/.test(arg));
}
