export type Listener = (...data: unknown[]) => unknown;
export type Events = PropertyKey | readonly PropertyKey[];

export interface Emitter {
  on(events: Events, listener: Listener): Emitter;
  /** Without a listener, removes all those of the events. */
  off(events: Events, listener?: Listener): Emitter;
  emit(events: Events, ...data: unknown[]): Emitter;
}

export function emitter(): Emitter {
  // A list is replaced, never changed, so a listener may add or remove others while it is being called.
  const listeners = new Map<PropertyKey, readonly Listener[]>();
  const listenersOf = (event: PropertyKey): readonly Listener[] => listeners.get(event) ?? [];

  const self: Emitter = {
    on(events, listener) {
      if (typeof listener !== 'function') throw new TypeError('`on` needs a function to call after the event name.');
      for (const event of [events].flat()) listeners.set(event, [...listenersOf(event), listener]);
      return self;
    },
    off(events, listener) {
      for (const event of [events].flat()) {
        const kept = listener ? listenersOf(event).filter((other) => other !== listener) : [];
        if (kept.length > 0) listeners.set(event, kept);
        else listeners.delete(event);
      }
      return self;
    },
    emit(events, ...data) {
      for (const event of [events].flat()) for (const listener of listenersOf(event)) listener(...data);
      return self;
    },
  };
  return self;
}
