// Values that are worked out when first asked for, and then kept: a search reads little of what it tries.

export function lazy<Value>(make: () => Value): () => Value {
  // Letting go of `make` frees all that it took to make the value.
  let pending: (() => Value) | undefined = make;
  let value: Value;
  return () => {
    if (pending) value = pending();
    pending = undefined;
    return value;
  };
}

/** The same, for each of the keys that it is asked for. */
export function onceEach<Key, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const kept = known.get(key);
    if (kept) return kept;
    const value = make(key);
    known.set(key, value);
    return value;
  };
}

/**
 * Makes objects whose fields are each worked out from a source when first read, or when the object is spread.
 * They all share their getters: getters made anew for each would keep all that a search tries alive through many collections.
 */
export function lazyFields<Source, Fields extends object>(makers: {
  readonly [Name in keyof Fields]: (source: Source) => Fields[Name];
}): (source: Source) => Fields {
  class Lazy {
    readonly #source: Source;
    readonly #known: Partial<Fields> = {};

    constructor(source: Source) {
      this.#source = source;
    }

    static getterOf = (name: keyof Fields): PropertyDescriptor => ({
      enumerable: true,
      get(this: Lazy) {
        return (this.#known[name] ??= makers[name](this.#source));
      },
    });
  }
  const getters = Object.fromEntries(Object.keys(makers).map((name) => [name, Lazy.getterOf(name as keyof Fields)]));
  return (source) => Object.defineProperties(new Lazy(source), getters) as Fields;
}
