export const visits = { count: 0 };
