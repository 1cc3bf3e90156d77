// Tells a view when its element enters or leaves the document.

type Listener = (connected: boolean) => void;

// On the element, because another copy of this runtime may have defined its class.
const LISTENER: unique symbol = Symbol.for('rewc.markup.connection');

interface Watched extends Element {
  [LISTENER]?: Listener;
}

/** Returns the element to use in place of `root`. `listener` hears of each change of its connection. */
export function watchConnection(root: Element, listener: Listener): Element {
  const element: Watched = replaceWithCustomized(root) ?? observe(root);
  let wasConnected = false;
  element[LISTENER] = (connected) => {
    if (connected !== wasConnected) listener((wasConnected = connected));
  };
  return element;
}

/** A customized built-in element is told at once, even in a shadow tree. Only standard HTML elements can be one. */
function replaceWithCustomized(root: Element): Element | undefined {
  const { localName } = root;
  const isStandard = root instanceof HTMLElement && !(root instanceof HTMLUnknownElement) && !localName.includes('-');
  if (!isStandard || root.hasAttribute('is')) return undefined;

  const is = `rewc-view-${localName}`;
  if (!customElements.get(is)) customElements.define(is, customize(root), { extends: localName });
  const element = document.createElement(localName, { is });
  // Safari ignores `is`.
  if (!('connectedCallback' in element)) return undefined;

  for (const attribute of [...root.attributes]) element.setAttributeNode(root.removeAttributeNode(attribute));
  element.append(...root.childNodes);
  root.replaceWith(element);
  return element;
}

function customize(model: HTMLElement): CustomElementConstructor {
  return class extends (model.constructor as typeof HTMLElement) {
    connectedCallback(this: Watched): void {
      this[LISTENER]?.(true);
    }

    disconnectedCallback(this: Watched): void {
      this[LISTENER]?.(false);
    }
  };
}

/** Held weakly, so that a view that was dropped can be collected. */
const observed = new Set<WeakRef<Watched>>();
let observer: MutationObserver | undefined;

/** Any other element is told after the script that moved it. */
function observe(element: Element): Element {
  observer ??= new MutationObserver(tellObserved);
  observer.observe(document, { childList: true, subtree: true });
  observed.add(new WeakRef(element));
  return element;
}

function tellObserved(): void {
  for (const reference of observed) {
    const element = reference.deref();
    try {
      if (element) element[LISTENER]?.(element.isConnected);
      else observed.delete(reference);
    } catch (error) {
      // One view's error must not keep the others from their hooks.
      reportError(error);
    }
  }
}
