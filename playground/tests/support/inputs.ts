const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/** A JavaScript pattern whose shortest string has 200,560,490,130 characters, so that no search can reach it. */
export const HOPELESS_PATTERN = `^${PRIMES.map((prime) => `(?=(?:a{${prime}})+$)`).join("")}`;

/** Text that would add an element and open a dialog if it were ever taken for markup. */
export const MARKUP = '"><img src=x onerror=alert(1)><script>alert(2)</script>&amp;';
