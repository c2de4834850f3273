export interface StyledText {
  text: string;
  /** The terminal's style codes that are in effect. */
  codes: number[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the job
const style = /\x1b\[([\d;]*)m/;

const isColour = (code: number): boolean => (code >= 30 && code <= 37) || (code >= 90 && code <= 97);

function afterCode(codes: number[], code: number): number[] {
  if (code === 0) return [];
  if (code === 22) return codes.filter((one) => one !== 1 && one !== 2);
  if (code === 23 || code === 24) return codes.filter((one) => one !== code - 20);
  if (code === 39) return codes.filter((one) => !isColour(one));
  return [...codes.filter((one) => !(isColour(one) && isColour(code))), code];
}

/** Splits coloured text where its style changes. */
export function styledTexts(coloured: string): StyledText[] {
  let codes: number[] = [];
  return coloured.split(style).flatMap((part, index) => {
    if (index % 2 === 0) return part ? [{ text: part, codes }] : [];
    codes = part.split(";").map(Number).reduce(afterCode, codes);
    return [];
  });
}

export function withoutStyles(coloured: string): string {
  return styledTexts(coloured)
    .map(({ text }) => text)
    .join("");
}
