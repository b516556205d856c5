/** A binary heap of integers, lowest priority first. */
export class Queue {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];
  size = 0;

  clear(): void {
    this.size = 0;
  }

  push(item: number, priority: number): void {
    const { items, priorities } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      const above = priorities[parent] as number;
      if (above < priority) break;
      items[at] = items[parent] as number;
      priorities[at] = above;
      at = parent;
    }
    items[at] = item;
    priorities[at] = priority;
  }

  pop(): number {
    const { items, priorities } = this;
    const first = items[0] as number;
    const size = --this.size;
    const priority = priorities[size] as number;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && (priorities[child + 1] as number) < (priorities[child] as number))
        child++;
      if ((priorities[child] as number) >= priority) break;
      items[at] = items[child] as number;
      priorities[at] = priorities[child] as number;
      at = child;
    }
    items[at] = items[size] as number;
    priorities[at] = priority;
    return first;
  }
}
