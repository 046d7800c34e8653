/** Digits alone, from a whole number that a spreadsheet dressed up: 12.0, 1,234, 1.234.567 or 1.2E+3. */
export function plainDigits(text: string): string {
  if (/^\d{1,3}([, ]\d{3})+(\.0+)?$|^\d{1,3}(\.\d{3}){2,}$/.test(text)) return text.replace(/\.0{1,2}$|\D/g, "");
  if (/^\d(\.\d+)?e\+?\d{1,2}$/i.test(text) && Number.isSafeInteger(Number(text))) return String(Number(text));
  return text.replace(/^(\d+)\.0{1,2}$/, "$1");
}

/** 1.200: twelve hundred where points mark thousands, otherwise one and a fifth. */
export function isAmbiguousAmount(text: string): boolean {
  return /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(text);
}

/** Whether the points in a column's ambiguous amounts mark thousands: they do where its other amounts have no decimal point. */
export function pointsMarkThousands(amounts: string[]): boolean {
  const plain = amounts.filter((text) => !isAmbiguousAmount(text));
  return plain.length > 0 && !plain.some((text) => /^[^.]*\.\d+\D*$/.test(text));
}

/** An amount of zero or more, such as $1,200.50 or 1.200,50. Null for anything else. */
export function readAmount(text: string, hasThousandsPoints = false): number | null {
  if (/^\d{1,12}$/.test(text)) return Number(text);
  const bare = text.replace(/^(USD|US\$|\$) ?| ?(USD|\$)$/i, "");
  // A spreadsheet's accounting format writes zero as "$ -".
  if (bare === "-") return 0;
  const [, short, unit] = /^(\d+(?:\.\d+)?) ?([km])$/i.exec(bare) ?? [];
  if (short) return Math.round(Number(short) * (unit?.toLowerCase() === "k" ? 1e3 : 1e6));
  let amount: number;
  if (isAmbiguousAmount(bare) && hasThousandsPoints) amount = Number(bare.replace(".", ""));
  else if (/^(\d{1,3}([, ']\d{3})+|\d*)(\.\d*)?(e[+-]?\d+)?$/i.test(bare))
    amount = parseFloat(bare.replace(/[, ']/g, ""));
  else if (/^(\d{1,3}([. ]\d{3})+|\d+)(,\d{1,2})?$/.test(bare))
    amount = Number(bare.replace(/[. ]/g, "").replace(",", "."));
  else return null;
  return amount < 1e12 ? Math.round(amount * 100) / 100 : null;
}

export function readCount(text: string): number | null {
  if (text.length === 1 && text >= "0" && text <= "9") return Number(text);
  const digits = plainDigits(text);
  return /^\d{1,4}$/.test(digits) ? Number(digits) : null;
}

/** An exposure's number, or the words that some systems give for it. 0 is the call itself. */
export function readExposure(text: string): number | null {
  if (text === "0" || /^(main|primary|original)( call| incident)?$/i.test(text)) return 0;
  const [, words, number = "1"] = /^(exposure)(?: #?(\d{1,3}))?$/i.exec(text) ?? [];
  return readCount(words ? number : text);
}
