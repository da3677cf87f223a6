// What the café on the first page sells.

export interface Drink {
  /** Its path in the menu. */
  kind: string;
  name: string;
  origin: string;
  /** Its name there. */
  native: string;
  /** From 0 to 5. */
  strength: number;
  price: number;
}

const ROWS: [string, string, string, string, number, number][] = [
  ["Hot/Coffee", "Espresso", "Italy", "Caffè", 5, 2.4],
  ["Hot/Tea", "Matcha", "Japan", "抹茶", 3, 4.2],
  ["Hot/Coffee", "Milk coffee", "France", "Café au lait", 2, 3.2],
  ["Cold/Coffee", "Frappe", "Greece", "Φραπέ", 4, 3.3],
  ["Hot/Tea", "Oolong", "China", "乌龙茶", 2, 3.4],
  ["Cold/Coffee", "Iced coffee", "Vietnam", "Cà phê đá", 5, 3.9],
  ["Cold/Soft", "Rice punch", "Korea", "식혜", 0, 3.5],
  ["Hot/Tea", "Black tea", "Turkey", "Çay", 3, 1.9],
  ["Cold/Soft", "Fruit punch", "Ukraine", "Узвар", 0, 2.8],
  ["Hot/Coffee", "Pot coffee", "Mexico", "Café de olla", 3, 3],
  ["Cold/Tea", "Bubble tea", "Taiwan", "珍珠奶茶", 1, 4.6],
  ["Hot/Tea", "Mate", "Brazil", "Chimarrão", 4, 3.1],
  ["Cold/Tea", "Cold mate", "Paraguay", "Tereré", 3, 3.3],
  ["Hot/Coffee", "Cortado", "Spain", "Café cortado", 4, 2.6],
  ["Cold/Soft", "Barley tea", "Japan", "麦茶", 0, 2.2],
  ["Hot/Coffee", "Latte", "Portugal", "Galão", 1, 3.4],
];

export const DRINKS: Drink[] = ROWS.map(([kind, name, origin, native, strength, price]) => {
  return { kind, name, origin, native, strength, price };
});

/** A day's sales, five minutes at a time: a rush at breakfast, at lunch and at tea. */
export const CUPS_SOLD: number[] = Array.from({ length: 144 }, (_, time) => {
  const rush = (at: number, cups: number) => cups * Math.exp(-(((time - at) / 15) ** 2));
  return Math.round(2 + rush(26, 22) + rush(74, 17) + rush(116, 12));
});
