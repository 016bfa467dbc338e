import type { Logger } from "vite";

const warning = "[vite:css][lightningcss] 'global' is not recognized";

/**
 * With `css.transformer: "lightningcss"`, Vite logs that `:global()` is unknown, though tidos removes it afterwards.
 * No option turns that off, and a Sass partial's text cannot be changed in advance, so the message is dropped.
 */
export function muteGlobalWarning(logger: Logger, isProcessingBlock: () => boolean): void {
  const warn = logger.warn.bind(logger);
  logger.warn = (message, options) => {
    if (!isProcessingBlock() || !message.includes(warning)) warn(message, options);
  };
}
