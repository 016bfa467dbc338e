// What compiled code imports. It is not public, and changes with the compiler.
export { awaitBlock } from "./async/await-block.ts";
export { forAwaitBlock } from "./async/for-await-block.ts";
export { tryBlock } from "./async/try-block.ts";
export { authored } from "./attributes/authored.ts";
export { classText, moreClasses } from "./attributes/class.ts";
export { alpineBindings, alpineData, datastarAttributes, datastarExpression } from "./attributes/expressions.ts";
export { code, customUrl, documentUrl, enclosedCode, url, urlList } from "./attributes/guards.ts";
export { formAction, htmxConfig, htmxConfirm, htmxUrl, htmxValues } from "./attributes/htmx.ts";
export { attributeList, attributes } from "./attributes/list.ts";
export { mergeProps, passClass, withPassedClass } from "./attributes/props.ts";
export { bare } from "./attributes/rules.ts";
export { declarations, printDeclaration, styleText } from "./attributes/style.ts";
export {
  boolean,
  booleanOrText,
  customBoolean,
  optionalValue,
  textOrBoolean,
  textUnlessFalse,
  writeAttribute,
} from "./attributes/toggles.ts";
export { bodyScript } from "./document/body-scripts.ts";
export { computedEntry } from "./document/computed-entry.ts";
export { mergeDependent } from "./document/dependent-entries.ts";
export { attributeMarkup, dynamicEntry, entry, printEntry, quotedMarkup } from "./document/entries.ts";
export { head } from "./document/head.ts";
export { isRightToLeft, setDefaultLanguage } from "./document/language.ts";
export { carry, linkStyles, loaderClass, registerScript } from "./document/linked-styles.ts";
export { plainText, textComponent, textSlot } from "./document/plain-text.ts";
export { doctype, shellAttributes, shellComment } from "./document/shell.ts";
export { shadowRoot } from "./document/shadow-root.ts";
export { layeredStyle } from "./document/css-layer.ts";
export { style } from "./document/styles.ts";
export { xml, xmlComponent } from "./document/xml.ts";
export { inert, json, keepNewline, textareaValue, textOnly } from "./elements/content.ts";
export { classForTag, element, refuseElement } from "./elements/dynamic.ts";
export { isSelected, option, optionText, selectValue } from "./elements/select.ts";
export { impliedBody, tableTag } from "./elements/table.ts";
export { chunk } from "./output/buffer.ts";
export { HeadPlace, useStylesheet } from "./page/additions.ts";
export { contextReader } from "./page/context.ts";
export { fragment, withFragments } from "./page/fragments.ts";
export { createLocator } from "./page/locator.ts";
export { conditionalMarker, mountingScript } from "./page/own-scripts.ts";
export { reportError } from "./page/page.ts";
export { svgComponent } from "./document/svg/component.ts";
export type { SvgFile, SvgRoot } from "./document/svg/types.ts";
export { hasItems, hasKeys, iterable, noMatch, withoutKeys } from "./values/blocks.ts";
export { asyncComponent, component, exportAs, lazyComponent, renderer, withDefaults } from "./values/component.ts";
export { attributeText } from "./values/conversions.ts";
export { expectHtml } from "./values/expect-html.ts";
export { expectPromises, handled, handledWithin, stored, storedMembers } from "./values/handled.ts";
export { fragmentIds, idSource } from "./values/ids.ts";
export { raw, unescaped } from "./page/raw.ts";
export { slot, trusted } from "./values/html.ts";
export { snapshot } from "./values/snapshot.ts";
export { lazySteps } from "./values/lazy-steps.ts";
export { writtenSlot } from "./values/written-slot.ts";
