export const label = (id: string): string => ("SERVER_MODULE" + id).slice(13);
