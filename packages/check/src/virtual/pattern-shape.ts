import type { Pattern, Span } from "#compiler";

/** A name that a pattern binds, with an expression for its value. */
export interface BoundValue {
  name: string;
  place: Span;
  value: string;
}

export function isIrrefutable({ kind }: Pattern): boolean {
  return kind === "wildcard" || kind === "binding";
}

export function isStructure(pattern: Pattern): boolean {
  if (pattern.kind === "alternatives") return pattern.patterns.some(isStructure);
  return pattern.kind === "object" || pattern.kind === "array";
}

/** Whether the pattern has an array or a nested object, by which TypeScript's own narrowing cannot filter the subject. */
export function isDeep(pattern: Pattern): boolean {
  if (pattern.kind === "alternatives") return pattern.patterns.some(isDeep);
  if (pattern.kind === "object") return pattern.properties.some((property) => isStructure(property.pattern));
  return pattern.kind === "array";
}

/** A pattern as an expression whose type is a `Shape` of `types/patterns.ts`. */
export function shapeOf(pattern: Pattern): string {
  const list = (patterns: Pattern[]): string => `[${patterns.map(shapeOf).join(", ")}]`;
  switch (pattern.kind) {
    case "wildcard":
    case "binding":
      return '["any"]';
    case "value":
      return `["value", ${pattern.value.text}]`;
    case "alternatives":
      return `["either", ${list(pattern.patterns)}]`;
    case "object": {
      const fields = pattern.properties.map(({ key, pattern }) => `[${JSON.stringify(key)}, ${shapeOf(pattern)}]`);
      return `["object", [${fields.join(", ")}]]`;
    }
    case "array": {
      const { before, rest, after } = pattern;
      // Items after a rest count towards the length, wherever they stand. Their own patterns are treated as unknown.
      const items = [...before.map(shapeOf), ...after.map((item) => (isIrrefutable(item) ? '["any"]' : '["some"]'))];
      return `["array", [${items.join(", ")}], ${rest !== null}]`;
    }
  }
}

export function boundValues(checks: string, pattern: Pattern, value: string): BoundValue[] {
  const inside = (inner: Pattern | null, path: string): BoundValue[] => (inner ? boundValues(checks, inner, path) : []);
  const selected = (inner: Pattern, path: string): BoundValue[] =>
    inside(inner, isIrrefutable(inner) ? path : `${checks}.select(${path}, ${shapeOf(inner)})`);
  switch (pattern.kind) {
    case "wildcard":
    case "value":
      return [];
    case "binding":
      return [{ name: pattern.name, place: { start: pattern.end - pattern.name.length, end: pattern.end }, value }];
    case "alternatives": {
      const [first = [], ...others] = pattern.patterns.map((alternative) => selected(alternative, value));
      return first.map((bound) => {
        const values = others.flat().filter(({ name }) => name === bound.name);
        return {
          ...bound,
          value: [bound, ...values].map(({ value }) => value).reduce((a, b) => `${checks}.maybe ? ${b} : ${a}`),
        };
      });
    }
    case "object": {
      const keys = pattern.properties.map(({ key }) => JSON.stringify(key));
      return [
        ...pattern.properties.flatMap((property, index) => {
          const path = `${value}[${keys[index]}]`;
          return isDeep(property.pattern) ? selected(property.pattern, path) : inside(property.pattern, path);
        }),
        ...inside(pattern.rest, `${checks}.omit(${value}, [${keys.join(", ")}])`),
      ];
    }
    case "array": {
      const { before, rest, after } = pattern;
      return [
        ...before.flatMap((item, index) => selected(item, `${checks}.item(${value}, ${index})`)),
        ...inside(rest, `${checks}.rest(${value}, ${before.length})`),
        ...after.flatMap((item, index) => selected(item, `${checks}.item(${value}, ${index - after.length})`)),
      ];
    }
  }
}
