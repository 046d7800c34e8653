/** Makes a value when it is first asked for. Each of Intl's formats takes several milliseconds, which most commands can spare. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
