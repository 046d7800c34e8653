// A column of whole numbers that seldom repeat, such as seconds. It is stored as each one's distance from the least.
import { codeArrayFor, type Column } from "./column";

/** Stands for null. */
export const NO_NUMBER = -(2 ** 31);
const LARGEST = 2 ** 31 - 1;

/** A mistyped year can give more seconds than fit. No figure counts so long a time. */
export function packedNumber(value: number | null): number {
  return value === null ? NO_NUMBER : Math.max(-LARGEST, Math.min(LARGEST, value));
}

/** Its keys are the least and the greatest. A code of zero is null. */
export function asColumn(numbers: Int32Array): Column<number> {
  let [least, most] = [LARGEST, -LARGEST];
  for (const value of numbers) {
    if (value === NO_NUMBER) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (least > most) return { keys: [], codes: new Uint8Array(numbers.length) };
  const codes = new (codeArrayFor(most - least + 2))(numbers.length);
  for (let row = 0; row < numbers.length; row++)
    if (numbers[row] !== NO_NUMBER) codes[row] = (numbers[row] ?? 0) - least + 1;
  return { keys: [least, most], codes };
}

export function numbersFrom(count: number, [least, most = 0]: number[], bytes: Buffer): Int32Array {
  const numbers = new Int32Array(count);
  if (least === undefined) return numbers.fill(NO_NUMBER);
  const codes = new (codeArrayFor(most - least + 2))(bytes.buffer as ArrayBuffer, bytes.byteOffset, count);
  for (let row = 0; row < count; row++) {
    const code = codes[row] ?? 0;
    numbers[row] = code === 0 ? NO_NUMBER : code + least - 1;
  }
  return numbers;
}
