/** The signatures of several names that take the same arguments. */
export const each = (names: string, parameters = ''): string =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `(${`${name} ${parameters}`.trim()})`)
    .join(' ');

/** `car` and `cdr`, and their compositions of up to four. */
export const carsAndCdrs = [1, 2, 3, 4]
  .flatMap((length) =>
    Array.from({ length: 2 ** length }, (_, bits) => bits.toString(2).padStart(length, '0')),
  )
  .map((path) => `c${path.replaceAll('0', 'a').replaceAll('1', 'd')}r`)
  .join(' ');
