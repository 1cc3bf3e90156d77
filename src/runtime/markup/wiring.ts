// Connects a view to the elements that name an outlet or an event.

/** Events that not every browser has an `on…` property for. */
const UNLISTED_EVENT = /^(?:focus(?:in|out)|touch(?:start|move|end|cancel)|composition(?:start|update|end))$/;

/** `command` is an attribute of buttons as well as an event. */
const isEvent = (name: string, element: Element): boolean =>
  name !== 'command' && (`on${name}` in element || UNLISTED_EVENT.test(name));

export function wire(view: object, fragment: DocumentFragment): void {
  for (const element of fragment.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      if (name === 'outlet') Reflect.set(view, value, element);
      else if (isEvent(name, element)) element.addEventListener(name, (event) => handle(view, value, event, element));
      else continue;
      element.removeAttribute(name);
    }
  }
}

/** The method is looked up late, because bound methods exist only once the view's constructor has returned. */
function handle(view: object, methodName: string, event: Event, element: Element): void {
  const method: unknown = Reflect.get(view, methodName);
  if (typeof method !== 'function')
    throw new TypeError(`${view.constructor.name} has no method '${methodName}' for the event '${event.type}'`);
  method.call(view, event, element);
}
