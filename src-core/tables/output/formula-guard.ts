// A spreadsheet runs text that starts with one of these signs, unless an apostrophe comes first. Text that
// already starts with apostrophes gains one more, so that the guard can always be taken off again.
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
