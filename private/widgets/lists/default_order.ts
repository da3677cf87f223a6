// The order that a person expects of a column's cells.

/** What stands for no value. */
const MISSING = /^(?:[-–—?]*|n\/?a|nan|null|nil|none|undefined|unknown)$/i;

/** A sign and a currency in either order, digits, and what follows them. */
const QUANTITY =
  /^([-+−]?)[$€£¥₹]?\s?([-+−]?)(\d[\d,_'’\u00a0\u202f]*(?: \d{3}(?!\d))*(?:\.\d+)?|\.\d+)(e[-+]?\d+)?\s*(.*)$/i;
/** As in `1.234,5` and `0,25`. */
const DECIMAL_COMMA =
  /(?<![\d.,])(\d+|\d{1,3}(?:\.\d{3})+),(\d{1,2}|\d{4,}|(?<=\b0,)\d+)(?![\d,.])/;
const VERSION = /^v?(\d+(?:\.\d+)*)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/i;
const SURE_VERSION = /^v\d|^\d+\.\d+\.\d/i;
const SIZE_UNIT = /^([kmgtpe]?)(i?)(b?)(?:ps|\/s)?$/i;
const CLOCK = /^(?:(\d+)-)?(\d+):(\d\d)(?::(\d\d))?(\.\d+)?$/;
const DURATION_PART = /(\d+(?:\.\d+)?)\s*([a-zµμ]+)[\s,]*/iy;

const DAY = 86_400;
const TIME_UNITS: readonly (readonly [string, number])[] = [
  ["ns nanosecond", 1e-9],
  ["us µs μs microsecond", 1e-6],
  ["ms msec millisecond", 1e-3],
  ["s sec second", 1],
  ["m min minute", 60],
  ["h hr hour", 3600],
  ["d day", DAY],
  ["w wk week", 7 * DAY],
  ["mo month", 30.44 * DAY],
  ["y yr year", 365.25 * DAY],
];
const SECONDS = new Map(
  TIME_UNITS.flatMap(([names, seconds]) => names.split(" ").map((name) => [name, seconds])),
);

/** No number, size, duration or version is longer; nor is longer text searched for one. */
const LONGEST = 100;

/** Reads a cell as one kind of number; NaN if it is not of that kind. */
type Reader = (text: string) => number;

function quantity(text: string): { amount: number; unit: string } | undefined {
  const pointed = text.includes(",")
    ? text.replace(DECIMAL_COMMA, (_, whole, part) => `${whole.replaceAll(".", "")}.${part}`)
    : text;
  const match = QUANTITY.exec(pointed);
  if (!match) return undefined;
  const [, outerSign, innerSign, digits, exponent = "", unit] = match;
  const size = Number(digits.replace(/[^\d.]/g, "") + exponent);
  return { amount: /[-−]/.test(outerSign + innerSign) ? -size : size, unit };
}

/** A number, perhaps grouped, or with a currency or a percent sign. */
function readNumber(text: string): number {
  const plain = Number(text);
  if (!Number.isNaN(plain)) return plain;
  const read = quantity(text);
  return read && /^[%$€£¥₹]?$/.test(read.unit) ? read.amount : NaN;
}

/** `90s`, `1h 30m`, `2 days ago` or `1:02:03`, in seconds. */
function readDuration(text: string): number {
  if (text === "0") return 0;
  if (text.startsWith("-")) return -readDuration(text.slice(1));
  const clock = CLOCK.exec(text);
  if (clock) {
    const [, days = 0, first, second, third, fraction = 0] = clock;
    const minutes = third === undefined ? Number(first) : Number(first) * 60 + Number(second);
    return Number(days) * DAY + minutes * 60 + Number(third ?? second) + Number(fraction);
  }
  const parts = text.replace(/ ago$/, "").replace(/(?<=\d),(?=\d{3})/g, "");
  let seconds = 0;
  DURATION_PART.lastIndex = 0;
  do {
    const part = DURATION_PART.exec(parts);
    if (!part) return NaN;
    // A capital M is a million, or a megabyte.
    const unit = part[2] === "M" ? "" : part[2].toLowerCase();
    seconds += Number(part[1]) * (SECONDS.get(unit) ?? SECONDS.get(unit.replace(/s$/, "")) ?? NaN);
  } while (DURATION_PART.lastIndex < parts.length);
  return seconds;
}

/** `300 MB`, `1.5GiB`, `4.0K` or `12 kB/s`, in bytes. */
function readSize(text: string): number {
  const read = quantity(text);
  const unit = read && SIZE_UNIT.exec(read.unit.replace(/^bytes?$/i, ""));
  if (!unit) return NaN;
  const [, prefix, binary, bytes] = unit;
  const power = prefix === "" ? 0 : "kmgtpe".indexOf(prefix.toLowerCase()) + 1;
  // `ls -h` and its like write no B, and count in 1024s.
  const isDecimal = binary === "" && (bytes !== "" || prefix === "k");
  return read.amount * (isDecimal ? 1000 : 1024) ** power;
}

/** The number that starts a cell such as `-3 °C` or `1,200 files`, but not a date or an address. */
function readLeadingNumber(text: string): number {
  const read = quantity(text);
  return read && !/^[-./:]\d/.test(read.unit) ? read.amount : NaN;
}

const READERS: readonly Reader[] = [readNumber, readDuration, readSize, readLeadingNumber];
/** How many cells, spread over the column, decide what kind it is. */
const SAMPLED = 200;

function readWith(reader: Reader, text: string): number {
  return text.length > LONGEST ? NaN : reader(text);
}

function readAll(reader: Reader, texts: readonly string[]): Float64Array {
  return Float64Array.from(texts, (text) => readWith(reader, text));
}

function sampleOf(texts: readonly string[], indices: readonly number[]): string[] {
  const step = Math.ceil(indices.length / SAMPLED);
  return indices.filter((_, at) => at % step === 0).map((index) => texts[index]);
}

/** The reader that understands the most cells, if that is half of them or more. */
function readerFor(sample: readonly string[]): Reader | undefined {
  let best: Reader | undefined;
  let most = (sample.length - 1) / 2;
  for (const reader of READERS) {
    const count = sample.filter((text) => !Number.isNaN(readWith(reader, text))).length;
    // Any size or duration also starts with a number, and one odd cell must not make it just that.
    const isFallback = reader === readLeadingNumber && best !== undefined && best !== readNumber;
    if (count <= most || isFallback) continue;
    best = reader;
    most = count;
  }
  return best;
}

type Compare = (a: number, b: number) => number;

/** Compares versions part by part. A prerelease comes before its release. */
function byVersion(texts: readonly string[], collate: Intl.Collator["compare"]): Compare {
  const parsed = texts.map((text) => VERSION.exec(text));
  return (a, b) => {
    const first = parsed[a];
    const second = parsed[b];
    if (!first || !second) return Number(!first) - Number(!second) || collate(texts[a], texts[b]);
    const byNumbers = collate(first[1], second[1]);
    if (byNumbers !== 0) return byNumbers;
    if (first[2] && second[2]) return collate(first[2], second[2]);
    return Number(!first[2]) - Number(!second[2]);
  };
}

function comparer(texts: readonly string[], present: readonly number[]): Compare {
  const collate = new Intl.Collator(undefined, { numeric: true }).compare;
  const sample = sampleOf(texts, present);
  const versions = sample.filter((text) => VERSION.test(text));
  if (2 * versions.length >= sample.length && versions.some((text) => SURE_VERSION.test(text))) {
    return byVersion(texts, collate);
  }
  const reader = readerFor(sample);
  if (!reader) return (a, b) => collate(texts[a], texts[b]);
  let values = readAll(reader, texts);
  // The sample may have missed the few cells that have a unit.
  const unread = present.filter((index) => Number.isNaN(values[index]));
  const wider = readerFor(sample.concat(sampleOf(texts, unread))) ?? reader;
  if (wider !== reader) values = readAll(wider, texts);
  return (a, b) => {
    const difference = values[a] - values[b];
    if (difference < 0 || difference > 0) return difference;
    if (texts[a] === texts[b]) return 0;
    // Text among numbers comes after them.
    const byKind = Number(Number.isNaN(values[a])) - Number(Number.isNaN(values[b]));
    return byKind || collate(texts[a], texts[b]);
  };
}

/** The cells' indices in order. Equal cells keep theirs, and missing ones are last either way. */
export function defaultOrder(cells: readonly string[], direction: number): number[] {
  const texts = cells.map((cell) => cell.trim());
  const present: number[] = [];
  const missing: number[] = [];
  texts.forEach((text, index) => (MISSING.test(text) ? missing : present).push(index));
  const compare = comparer(texts, present);
  return present.sort((a, b) => direction * compare(a, b)).concat(missing);
}
