/** In cents. */
export const PRICES: Readonly<Record<string, number>> = { cable: 450, plug: 199, switch: 1250 };
