interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** First in, first out. An array would do, but its `shift` takes linear time once it is long. */
export class Queue<Item> {
  length = 0;
  private head: Link<Item> | undefined = undefined;
  private tail: Link<Item> | undefined = undefined;

  get first(): Item | undefined {
    return this.head?.item;
  }

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.tail) this.tail.next = link;
    else this.head = link;
    this.tail = link;
    this.length++;
  }

  /** Takes the first item. The queue must have one. */
  shift(): Item {
    const { item, next } = this.head!;
    this.head = next;
    if (!next) this.tail = undefined;
    this.length--;
    return item;
  }

  takeAll(): Item[] {
    return Array.from({ length: this.length }, () => this.shift());
  }
}
