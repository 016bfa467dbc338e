/** What an SVG file's own `<svg>` has, as far as props depend on it. */
export interface SvgRoot {
  /** Its width divided by its height, if it has both. */
  ratio: number | undefined;
  /** It has a `viewBox`, from which a browser can tell one side by the other. */
  canScale: boolean;
  style: string;
  styleWithoutSize: string;
  /** Its `role` hides it from screen readers. */
  isDecorative: boolean;
}

/** What the compiler tells the runtime of an SVG file. */
export interface SvgFile extends SvgRoot {
  className: string;
  /** What each of its ids starts with, if it has any. */
  idPrefix: string | undefined;
  /** For each `url(#id)` in its styles, a declaration of the custom property from which a further copy takes it. */
  references: string;
}
