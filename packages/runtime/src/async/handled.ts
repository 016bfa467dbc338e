const ignore = (): void => {};

/**
 * Keeps a promise that will be rendered later from being an unhandled rejection meanwhile.
 * Its error still surfaces where it is rendered.
 */
export function handled<Value>(value: Value): Value {
  if (typeof value !== "object") return value;
  if (value instanceof Promise) value.catch(ignore);
  else if (Array.isArray(value) && value[0] instanceof Promise) for (const item of value) handled(item);
  return value;
}

export function handledProps(props: object | undefined): void {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(props ?? {}))) handled(value);
}
