/** A set or a file at its limit in characters, in any encoding. */
export const MAX_SET_BYTES = 8 * 1024 * 1024;
/** Every question of a whole set, each with a list for all of the largest model's variables. */
export const MAX_SET_VALUES = 300_000;
