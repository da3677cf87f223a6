// The layout of a cell.

/** A cell is its glyph word, then a pen's `fg` and `bg` words. */
export const WORDS = 3;

/** The glyph word: a code point, or with CLUSTER a hash of the text. */
export const CODE = (1 << 21) - 1;
/** The left half of a wide cell, and its right half, which has no text. */
export const WIDE = 1 << 21, TAIL = 1 << 22;
/** The text is in `clusters`; the link or underline colour is in `extras`. */
export const CLUSTER = 1 << 23, EXTRA = 1 << 24;
/** Terminals disagree on this cell's width. */
export const UNSURE = 1 << 25;
export const SPACE = 0x20;

/** Changes are tracked by blocks of `1 << BLOCK` cells, 32 blocks to a word. */
export const BLOCK = 3;
