/** A whole number for each id or line, zero until it is set. It takes a fraction of a Map's memory. */
export class IdMap {
  private values = new Int32Array(1024);

  get(id: number): number {
    return this.values[id] ?? 0;
  }

  set(id: number, value: number): void {
    if (id >= this.values.length) {
      const grown = new Int32Array(2 * id);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[id] = value;
  }
}
