export const title = "Started";
