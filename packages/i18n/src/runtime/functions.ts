// Fluent's own NUMBER and DATETIME silently drop `style`, `currency`, `type: "ordinal"` and `timeZone`, which its
// callers pass in wrapped values. Our callers pass plain values, so these versions hand every option to Intl.
import { FluentDateTime, type FluentFunction, FluentNone, FluentNumber, type FluentValue } from "@fluent/bundle";

export const functions: Record<string, FluentFunction> = {
  NUMBER([value], options) {
    if (value instanceof FluentNone) return value;
    if (value instanceof FluentDateTime) return new FluentNumber(value.toNumber(), intlOptions(options));
    if (value instanceof FluentNumber) return new FluentNumber(value.value, { ...value.opts, ...intlOptions(options) });
    throw new TypeError("NUMBER() takes a number");
  },
  DATETIME([value], options) {
    if (value instanceof FluentNone) return value;
    if (value instanceof FluentDateTime || value instanceof FluentNumber) {
      return new FluentDateTime(value, intlOptions(options));
    }
    throw new TypeError("DATETIME() takes a Date or a number of milliseconds");
  },
};

/** Fluent has no booleans, so `hour12: "false"` is how a message writes one. */
function intlOptions(options: Record<string, FluentValue>): Record<string, unknown> {
  const entries = Object.entries(options).map(([name, option]) => {
    const value = option.valueOf();
    return [name, value === "true" || value === "false" ? value === "true" : value];
  });
  return Object.fromEntries(entries);
}
