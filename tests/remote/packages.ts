// deno-lint-ignore-file no-import-prefix
// The development-only packages of these tests.

export const loadSsh2 = async () => (await import("npm:ssh2@1.17.0")).default;

/** Only a machine with a browser has to download it. */
export const loadPlaywright = () => import("npm:playwright-core@1.66.1");
