// The linear algebra of a normal distribution over correlated months.

/** The sum of products, over the length of `left`. */
export function dot(left: number[], right: number[]): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += (left[index] ?? 0) * (right[index] ?? 0);
  return total;
}

/** Solves `factor` × result = `values` for a lower-triangular factor, which makes correlated values independent. */
export function whiten(factor: number[][], values: number[]): number[] {
  const result: number[] = [];
  factor.forEach((row, index) => result.push(((values[index] ?? 0) - dot(result, row)) / (row[index] ?? 1)));
  return result;
}

/** The lower-triangular Cholesky factor of a positive definite covariance. Each row ends at the diagonal. */
export function choleskyOf(covariance: number[][]): number[][] {
  const factor: number[][] = [];
  covariance.forEach((values, index) => {
    const row = whiten(factor, values);
    row.push(Math.sqrt((values[index] ?? 0) - dot(row, row)));
    factor.push(row);
  });
  return factor;
}
