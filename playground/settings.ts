/** What a user can choose on the page. */
import { NO_WIDTH, type StyleName, STYLES } from "../src/print/styles.js";

export interface Settings {
  style: StyleName;
  /** Undefined leaves it to the style. */
  width: number | undefined;
  showsDiff: boolean;
}

export const STYLE_LABELS: Record<StyleName, string> = {
  default: "Default",
  juliaformatter: "JuliaFormatter",
  blue: "Blue",
  yas: "YAS",
  sciml: "SciML",
  minimal: "Minimal",
  runic: "Runic",
};

const MAX_WIDTH = 9999;

export const WIDTH_RULE = `a whole number from 1 to ${MAX_WIDTH}`;

export function isStyle(name: string): name is StyleName {
  return Object.hasOwn(STYLE_LABELS, name);
}

export function isWidth(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_WIDTH;
}

/** Undefined for a style that breaks no line for its length. */
export function widthOfStyle(style: StyleName): number | undefined {
  const { printWidth } = STYLES[style];
  return printWidth === NO_WIDTH ? undefined : printWidth;
}
