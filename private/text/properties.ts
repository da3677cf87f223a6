// The layout of the byte that describes a code point, which scripts/unicode.ts writes, and of the
// number that describes a scanned cluster.

/** The low four bits: the part that a code point plays in the cluster rules of UAX #29. */
export const ROLE = 0b1111;

/** The roles. MARK and LINKER are the kinds of Extend that may stand inside an Indic conjunct. */
export const OTHER = 0, CONTROL = 1, PREPEND = 2, REGIONAL = 3, PICTURE = 4, CONSONANT = 5;
/** Hangul jamo and syllables. */
export const L = 6, V = 7, T = 8, LV = 9, LVT = 10;
/** Roles from SPACING_MARK up attach to whatever stands before them. */
export const SPACING_MARK = 11, EXTEND = 12, MARK = 13, LINKER = 14, ZWJ = 15;

/** Two columns wide. */
export const WIDE = 1 << 4;
/** Takes no column. With WIDE as well, it has no shape either. */
export const ZERO = 1 << 5;
/** Becomes a two-column emoji before U+FE0F. */
export const EMOJI = 1 << 6;
/** Terminals disagree on its width, mostly because it is newer than their tables. */
export const DISPUTED = 1 << 7;

/** No code point below this one attaches to the one before it. */
export const FIRST_COMBINING = 0x300;

/** The bits of a scan that hold the cluster's width: 0, 1 or 2. */
export const SCAN_WIDTH = 0b11;
/** Terminals may give the cluster another width, or join it to a neighbour. */
export const SCAN_UNSURE = 1 << 2;
/** The cluster cannot be sent as it is: see `standIn`. */
export const SCAN_STAND_IN = 1 << 3;
/** A scan shifted right by this is the cluster's length in code units. */
export const SCAN_LENGTH = 4;

/** The most code units of one cluster that are measured and drawn. */
export const MAX_CLUSTER = 64;
