import { BinaryTree } from './data/binary-tree.js';
import { DoublyLinkedList, LinkedList } from './data/linked-lists.js';
import { Queue, Stack } from './data/stack-and-queue.js';

export const data = { Stack, Queue, LinkedList, DoublyLinkedList, BinaryTree };
