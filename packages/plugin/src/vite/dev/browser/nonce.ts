/** The page's nonce. It is read at once, because Turbo blanks the nonces in the head at its first visit. */
export const nonce: string = document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? "";
