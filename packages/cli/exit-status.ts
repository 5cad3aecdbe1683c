export const EXIT = { finished: 0, failed: 1, invalid: 2 } as const;
