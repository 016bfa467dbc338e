// The page option `cssLayer: false`. Only an app with the plugin's `cssLayer` has `layeredStyle` in its bundle.
import { findRunning, type Printer } from "../values/printer.ts";
import type { Style, StyleSource } from "../values/style.ts";
import { style } from "./styles.ts";

/** A style whose CSS ends with `@layer name{…}`, or with that and a source map, which would not fit the rest. */
export function layeredStyle(layer: string, source: StyleSource): Style {
  const opening = `@layer ${layer}{`;
  const unwrap = (css: string): string => {
    const start = css.indexOf(opening);
    return start < 0 ? css : css.slice(0, start) + css.slice(start + opening.length, css.lastIndexOf("}"));
  };
  const { css, layerStatements } = source;
  const unlayered = style({
    ...source,
    css: unwrap(css),
    mapComment: undefined,
    layerStatements: layerStatements && unwrap(layerStatements),
  });
  return style({ ...source, unlayered });
}

function leavesLayerOut({ render }: Printer): boolean {
  return render.options.cssLayer === false;
}

/** The styles as this render prints them. A `view()` in a component follows the page around it. */
export function stylesAsAsked(out: Printer, styles: Style[]): Style[] {
  const isLeftOut = styles.some((each) => each.unlayered) && (leavesLayerOut(out) || findRunning(leavesLayerOut));
  return isLeftOut ? styles.map((each) => each.unlayered ?? each) : styles;
}
