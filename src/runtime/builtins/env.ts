const has = (name: string): boolean => Object.hasOwn(process.env, name);

const get = (name: string): string | undefined => (has(name) ? process.env[name] : undefined);

export const env = {
  has,
  get,
  set<T>(name: string, value: T): T {
    process.env[name] = String(value);
    return value;
  },
  rm: (name: string): boolean => Reflect.deleteProperty(process.env, name),
  is: (name: string, value: unknown): boolean => get(name) === String(value),
};
