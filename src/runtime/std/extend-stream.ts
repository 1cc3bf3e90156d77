/** A view of a standard stream with further members. The stream is neither changed nor opened before it is used. */
export function extendStream<Members extends object>(name: 'stdin' | 'stdout', members: Members): Members {
  return new Proxy(members, {
    get(own, key): unknown {
      const stream: object | undefined = Object.hasOwn(own, key) ? undefined : globalThis.process?.[name];
      if (!stream) return Reflect.get(own, key);
      const value: unknown = Reflect.get(stream, key);
      return typeof value === 'function' ? value.bind(stream) : value;
    },
  });
}
