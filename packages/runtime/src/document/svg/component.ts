import { componentBrand } from "../../brands.ts";
import { style } from "../styles.ts";
import { textOf } from "../../output/segments.ts";
import { component, type Renderer } from "../../values/component.ts";
import { filter } from "../../values/filter.ts";
import { slot } from "../../values/html.ts";
import type { Printer } from "../../values/printer.ts";
import type { Style } from "../../values/style.ts";
import { nextCopyPrefix, openRank, rankOfNextCopy } from "./copies.ts";
import { hasOwnTitle, type Props, rootProps } from "./props.ts";
import type { SvgFile } from "./types.ts";

/** Prints the children ahead of the `<svg>`, whose attributes and `<title>` depend on whether they have a title. */
function printChildren(out: Printer, children: unknown): { hasTitle: boolean } {
  const printed = out.fork().run((inner) => inner.text(children));
  return Object.assign(
    slot((inner) => inner.embed(printed)),
    { hasTitle: hasOwnTitle(textOf(printed)) },
  );
}

/** Makes the component for an SVG file from its compiled markup. `copyStyles` are its styles as they fit any copy. */
export function svgComponent(
  compiled: { [componentBrand]: Renderer },
  file: SvgFile,
  copyStyles: readonly Style[],
): ReturnType<typeof component> {
  const { idPrefix, references } = file;

  function print(out: Printer, props: Props, declarations = ""): void {
    const children = props.children == null ? undefined : printChildren(out, props.children);
    compiled[componentBrand](out, { ...rootProps(file, props, children?.hasTitle ?? false, declarations), children });
  }

  return component((out, given) => {
    const props = given as Props;
    const rank = idPrefix ? rankOfNextCopy(out, file) : "first";
    if (!idPrefix || rank === "first") return print(out, props);
    const copyPrefix = nextCopyPrefix(out);
    const rename = (text: string): string => text.replaceAll(idPrefix, copyPrefix + idPrefix);

    function printCopy(inner: Printer): void {
      for (const each of copyStyles) inner.style(each);
      if (!references || !inner.page.nonce) return print(inner, props, references);
      // A policy with a nonce forbids `style` attributes. The class is renamed as the ids are.
      const marker = `${idPrefix}copy`;
      inner.hoist(style({ id: `${file.className}-${copyPrefix}`, css: rename(`.${marker}{${references}}`) }));
      print(inner, { ...props, class: [props.class, marker] });
    }

    if (rank === "further") return filter(out, printCopy, rename);
    const copy = out.fork();
    const isFirst = openRank(copy, file);
    copy.transform = (markup) => (isFirst() ? markup : rename(markup));
    out.embed(copy);
    copy.run(printCopy);
  });
}
