/**
 * The library's version.
 *
 * @module
 */

/** The major version. */
export const VERSION_MAJOR: number = 0;
/** The minor version. */
export const VERSION_MINOR: number = 1;
/** The patch version. */
export const VERSION_PATCH: number = 0;
/** The whole version, such as `"1.2.3"`. */
export const VERSION: string = `${VERSION_MAJOR}.${VERSION_MINOR}.${VERSION_PATCH}`;
