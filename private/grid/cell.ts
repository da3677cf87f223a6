// The layout of a cell.

/** A cell is its glyph word, then a pen's `fg` and `bg` words. */
export const WORDS = 3;

/** The glyph word: a code point, or with CLUSTER a hash of the text. */
export const CODE = (1 << 21) - 1;
/** The first cell of a cluster that takes several. It holds all of the text. */
export const WIDE = 1 << 21;
/** A further cell of such a cluster, which has no text. */
export const TAIL = 1 << 22;
/** The text is in the row's `clusters`. */
export const CLUSTER = 1 << 23;
/** The link or underline colour is in the row's `extras`. */
export const EXTRA = 1 << 24;
/** Terminals disagree on this cell's width. */
export const UNSURE = 1 << 25;
/** On every cell of a cluster that takes more than two, as some Indic syllables do. */
export const LONG = 1 << 26;
/** The glyph word of a blank cell. */
export const SPACE = 0x20;
/** The last glyph word that is printable ASCII. */
export const TILDE = 0x7e;

/** Changes are tracked by blocks of `1 << BLOCK` cells, 32 blocks to a word. */
export const BLOCK = 3;
/** The words of a block, counted in twos. */
export const BLOCK_PAIRS: number = (WORDS << BLOCK) / 2;
