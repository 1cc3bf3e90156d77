export class Stack<T> {
  items: T[] = [];

  push(item: T): void {
    this.items.push(item);
  }

  pop(): T | undefined {
    return this.items.pop();
  }

  peek(): T | undefined {
    return this.items.at(-1);
  }

  isEmpty(): boolean {
    return this.items.length === 0;
  }

  toArray(): T[] {
    return [...this.items];
  }
}

export class Queue<T> {
  private items: T[] = [];
  /** Where the queue starts in `items`. Shifting a long array would move every item each time. */
  private start = 0;

  enqueue(item: T): void {
    this.items.push(item);
  }

  dequeue(): T | undefined {
    const item = this.peek();
    if (++this.start * 2 >= this.items.length) {
      this.items = this.toArray();
      this.start = 0;
    }
    return item;
  }

  peek(): T | undefined {
    return this.items[this.start];
  }

  isEmpty(): boolean {
    return this.start === this.items.length;
  }

  toArray(): T[] {
    return this.items.slice(this.start);
  }
}
