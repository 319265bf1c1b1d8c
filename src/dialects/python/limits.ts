// CPython keeps counts and widths in 32 bits.

/** The greatest length that a lookbehind can have. */
export const MAX_WIDTH = 0xffff_ffff;
/** The greatest count. The number after it stands for no bound. */
export const MAX_COUNT = 0xffff_fffe;
