interface ListNode<T> {
  value: T;
  next: ListNode<T> | null;
  /** Only in a doubly linked list. */
  prev?: ListNode<T> | null;
}

type Link<T> = ListNode<T> | null;

export class LinkedList<T> {
  head: Link<T> = null;
  tail: Link<T> = null;
  length = 0;

  append(value: T): void {
    this.insertBetween(this.tail, value, null);
  }

  add(value: T): void {
    this.append(value);
  }

  prepend(value: T): void {
    this.insertBetween(null, value, this.head);
  }

  find(value: T): Link<T> {
    let node = this.head;
    while (node && node.value !== value) node = node.next;
    return node;
  }

  /** Removes the first node that holds `value`. */
  delete(value: T): void {
    for (let before: Link<T> = null, node = this.head; node; before = node, node = node.next) {
      if (node.value !== value) continue;
      this.join(before, node.next);
      this.length--;
      return;
    }
  }

  toArray(): T[] {
    const values: T[] = [];
    for (let node = this.head; node; node = node.next) values.push(node.value);
    return values;
  }

  /** Makes two nodes neighbours. Null stands for that end of the list. */
  protected join(before: Link<T>, after: Link<T>): void {
    if (before) before.next = after;
    else this.head = after;
    if (!after) this.tail = before;
  }

  private insertBetween(before: Link<T>, value: T, after: Link<T>): void {
    const node = { value, next: null };
    this.join(before, node);
    this.join(node, after);
    this.length++;
  }
}

export class DoublyLinkedList<T> extends LinkedList<T> {
  protected override join(before: Link<T>, after: Link<T>): void {
    super.join(before, after);
    if (after) after.prev = before;
  }
}
