interface TreeNode<T> {
  value: T;
  left: TreeNode<T> | null;
  right: TreeNode<T> | null;
}

const sideOf = <T>(value: T, node: TreeNode<T>): 'left' | 'right' => (value < node.value ? 'left' : 'right');

/** A search tree. It is not balanced, so it can be as deep as it is large, and nothing here recurses. */
export class BinaryTree<T> {
  root: TreeNode<T> | null = null;

  insert(value: T): void {
    let parent: TreeNode<T> | null = null;
    for (let node = this.root; node; node = node[sideOf(value, node)]) parent = node;
    const leaf = { value, left: null, right: null };
    if (parent) parent[sideOf(value, parent)] = leaf;
    else this.root = leaf;
  }

  find(value: T): TreeNode<T> | null {
    let node = this.root;
    while (node && node.value !== value) node = node[sideOf(value, node)];
    return node;
  }

  /** The values in ascending order. */
  toArray(): T[] {
    const values: T[] = [];
    const pending: TreeNode<T>[] = [];
    for (let node = this.root; ;) {
      for (; node; node = node.left) pending.push(node);
      const least = pending.pop();
      if (!least) return values;
      values.push(least.value);
      node = least.right;
    }
  }
}
