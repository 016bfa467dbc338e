import { classText } from "./class.ts";

/** Merges the props of a tag with spreads. The later of two wins, except that classes join. */
export function mergeProps(...sources: ({ class?: unknown } | null | undefined)[]): object {
  let props: { class?: unknown } = {};
  const classes: unknown[] = [];
  for (const source of sources) {
    props = { ...props, ...source };
    if (source && Object.hasOwn(source, "class")) classes.push(source.class);
  }
  if (classes.length > 1) props.class = classText(classes) ?? "";
  return props;
}

/** A `class` prop with the marker through which the caller's rules reach it. */
export function passClass(value: unknown, marker?: string): string | undefined {
  const text = classText(value);
  if (text === undefined) return value == null ? undefined : "";
  return marker ? `${text} ${marker}` : text;
}

/** `passClass` for props of which only the render knows whether they hold a class. */
export function withPassedClass(props: { class?: unknown }, marker?: string): object {
  if (props.class != null) props.class = passClass(props.class, marker);
  return props;
}
