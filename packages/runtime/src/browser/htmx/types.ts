/** What htmx 2 gives its extensions. */
export interface InternalApi {
  getInternalData(element: EventTarget): { initHash?: number; xhr?: XMLHttpRequest };
}

type Listen = (...parameters: unknown[]) => unknown;

/** The parts of htmx 2 that `start()` uses. */
export interface Htmx2 {
  version: string;
  config: {
    includeIndicatorStyles: boolean;
    indicatorClass: string;
    requestClass: string;
    historyCacheSize: number;
  };
  on: Listen;
  off: Listen;
  process(element: Element): void;
  trigger(element: Element, name: string, detail: object): boolean;
  swap(target: Element, content: string, specification: object, options: object): void;
  defineExtension(name: string, extension: { init(api: InternalApi): void }): void;
  removeExtension(name: string): void;
}
