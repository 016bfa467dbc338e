import { textBrand, xmlBrand } from "../brands.ts";
import { component, renderer } from "../values/component.ts";
import { expectPromises } from "../values/handled.ts";
import { childScope } from "../values/scope.ts";
import { type FragmentName, type HasFragments, printOnly } from "./only.ts";

/**
 * A component with the same props, which renders only these `{#fragment}` blocks of `whole`, as the `only` option does.
 *
 * @example
 * const Rows = fragmentOf(Contacts, "rows");
 * // In markup: <hx-partial hx-target="tbody"><Rows {contacts} /></hx-partial>
 */
export function fragmentOf<Whole, Name extends string = string, Given extends string = string>(
  whole: Whole & HasFragments<Name>,
  ...names: FragmentName<Name, Given>[]
): Whole;
export function fragmentOf(whole: object, ...names: string[]): object {
  renderer(whole, "The first argument of fragmentOf()");
  const part = component((out, props) => {
    // The markup that would render a promise may be left out.
    expectPromises(out, props);
    const inner = out.fork();
    inner.scope = childScope(out.scope);
    printOnly(inner, whole, props, names);
    out.embed(inner);
  });
  for (const key of ["defaults", textBrand, xmlBrand]) {
    if (key in whole) Reflect.set(part, key, Reflect.get(whole, key));
  }
  return part;
}
