/**
 * A pocket calculator.
 * @module
 */

/**
 * Add numbers.
 * @param numbers The numbers to add.
 * @example calc 1 2 3
 * @example calc add 0x10 -4 1_000
 */
export default function add(...numbers: number[]) {
  return numbers.reduce((sum, number) => sum + number, 0);
}

/**
 * Multiply two numbers.
 * @alias mul
 * @example calc multiply 6 --by 7
 * @example calc mul 21
 */
export function multiply(value: number, by = 2) {
  return value * by;
}

/**
 * Divide one number by another.
 * @param dividend The number to divide.
 * @param divisor The number to divide it by.
 * @param digits How many decimals to keep. @integer @minimum 0 @maximum 15
 * @example calc divide 22 7 --digits 4
 */
export function divide(dividend: number, divisor: number, digits = 2) {
  if (divisor === 0) throw new Error("Cannot divide by zero.");
  return Number((dividend / divisor).toFixed(digits));
}
