// The layout of the bytes that describe a code point, which scripts/unicode.ts writes, and of the
// number that describes a scanned cluster.

/** The low four bits: the part that a code point plays in the cluster rules of UAX #29. */
export const ROLE = 0b1111;

// The roles, in an order that the rules rely on.
export const OTHER = 0;
export const CONTROL = 1;
export const PREPEND = 2;
export const REGIONAL = 3;
export const PICTURE = 4;
export const CONSONANT = 5;
// Hangul jamo and syllables.
export const L = 6;
export const V = 7;
export const T = 8;
export const LV = 9;
export const LVT = 10;
/** Roles from this one up attach to whatever stands before them. */
export const SPACING_MARK = 11;
export const EXTEND = 12;
// The kinds of Extend that may stand inside an Indic conjunct.
export const MARK = 13;
export const LINKER = 14;
export const ZWJ = 15;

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

/** The most code units of one cluster that are measured and drawn. */
export const MAX_CLUSTER = 64;

/** The bits of a scan that hold the cluster's width. */
export const SCAN_WIDTH = 0xff;
/** Terminals may give the cluster another width, or join it to a neighbour. */
export const SCAN_UNSURE = 1 << 8;
/** The cluster cannot be sent as it is: see `standIn`. */
export const SCAN_STAND_IN = 1 << 9;
/** A scan shifted right by this is the cluster's length in code units. */
export const SCAN_LENGTH = 10;
/** A cluster ends after about this many code units in any case, so that its length fits a scan. */
export const MAX_SCAN = 1 << 19;

/**
 * The low six bits of a code point's second byte: its class in the line breaking rules of UAX #14,
 * by the names used there. Classes that differ only inside a cluster are merged.
 */
export const LINE_CLASS = {
  AL: 0, // alphabetic
  HL: 1, // Hebrew letter
  DOTTED_CIRCLE: 2, // alphabetic, and a base in Brahmic scripts
  NU: 3, // digit
  ID: 4, // ideograph, emoji or Hangul
  RI: 5, // half of a flag
  SP: 6, // space
  BK: 7, // line end
  ZW: 8, // zero width space
  WJ: 9, // word joiner
  GL: 10, // glue, such as a no-break space
  CM: 11, // combining mark
  JOINER: 12, // zero width joiner
  BA: 13, // break after
  BB: 14, // break before
  B2: 15, // em dash
  HY: 16, // hyphen-minus
  HH: 17, // any other hyphen
  CB: 18, // inline object
  OP: 19, // opening punctuation
  CL: 20, // closing punctuation
  CP: 21, // closing parenthesis
  EX: 22, // exclamation or question mark
  IN: 23, // ellipsis
  NS: 24, // cannot start a line, such as small kana
  IS: 25, // separator in numbers
  SY: 26, // slash
  PR: 27, // prefix of a number
  PO: 28, // postfix of a number
  QU: 29, // quotation mark of no direction
  QU_INITIAL: 30,
  QU_FINAL: 31,
  AK: 32, // Brahmic consonant
  AP: 33, // Brahmic prefix
  AS: 34, // Brahmic independent vowel
  VI: 35, // virama that joins
  VF: 36, // virama that ends a syllable
} as const;

/** Set beside the line class of fullwidth, wide and halfwidth characters. */
export const EAST_ASIAN = 1 << 6;
