export const MAX_PEOPLE = 250_000;

/** Encoded columns, the intercept not counted. */
export const MAX_MODEL_COLUMNS = 100;
